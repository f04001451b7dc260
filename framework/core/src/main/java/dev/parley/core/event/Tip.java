package dev.parley.core.event;

import dev.parley.core.Address;
import dev.parley.core.Amount;
import dev.parley.core.MessageId;
import dev.parley.core.Token;
import dev.parley.core.UserId;
import java.math.BigInteger;
import java.util.Optional;

/** The sender tipped someone for a message. Users and the wallets that paid and were paid are different things. */
public interface Tip extends Event {
    /** The {@link #currency} that stands for the chain's own coin: twenty bytes of {@code 0xee}. */
    Address COIN = Address.parse("0x" + "e".repeat(40));

    /** Returns the message that was tipped. */
    MessageId target();

    UserId recipient();

    boolean isForBot();

    Address senderWallet();

    Address recipientWallet();

    /** Returns the token's contract, or {@link #COIN}. */
    Address currency();

    /** Returns the amount in the token's smallest unit. */
    BigInteger units();

    /** Returns the amount, if the tip is in this token. */
    default Optional<Amount> amountIn(Token token) {
        boolean same =
                token.isCoin() ? currency().equals(COIN) : token.contracts().containsValue(currency());
        return same ? Optional.of(Amount.ofUnits(units(), token)) : Optional.empty();
    }
}
