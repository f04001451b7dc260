package dev.parley.wallet.paid.internal;

import dev.parley.core.Address;
import dev.parley.core.Amount;
import dev.parley.core.Context;
import dev.parley.core.Conversation;
import dev.parley.core.MessageId;
import dev.parley.core.capability.LinkedWallets;
import dev.parley.core.capability.ManualSigning;
import dev.parley.core.content.Interaction;
import dev.parley.core.content.SignatureRequest;
import dev.parley.core.content.TransactionRequest;
import dev.parley.core.event.Command;
import dev.parley.core.job.JobType;
import dev.parley.core.wallet.Wallet;
import dev.parley.core.wallet.WalletException;
import dev.parley.core.wallet.WalletService;
import dev.parley.core.wallet.WalletService.PricedCommand;
import dev.parley.wallet.paid.internal.Charge.Stage;
import java.time.Duration;
import java.time.Instant;
import java.util.HexFormat;
import java.util.Optional;

/** Asks users to pay, and ends the requests that they leave unanswered. */
record Checkout(Duration expiry, boolean prefersTransfers) implements WalletService.Paywall {
    static final JobType<String> EXPIRE = JobType.of("parley.payment.expire", String.class);

    private static final int MAX_OPEN_REQUESTS = 5;

    /** Returns the wallet that was to be paid, which the settings may have moved to another chain since. */
    static Wallet walletFor(Context<?> ctx, Terms terms) {
        Wallet wallet = ctx.wallet(terms.conversation().network());
        long chainId = wallet.chainId();
        if (chainId != terms.chainId()) {
            throw WalletException.builder(
                            WalletException.Reason.WRONG_CHAIN,
                            "The payment is on chain " + terms.chainId() + ", but the wallet is now on chain "
                                    + chainId)
                    .build();
        }
        return wallet;
    }

    @Override
    public void charge(Context<Command> ctx, PricedCommand command) throws Exception {
        Amount price = Price.parse(command.price()).orElseThrow();
        String costs = "/" + command.name() + " costs " + Price.show(price);
        Conversation here = ctx.conversation();
        boolean hasWallets = here.supports(LinkedWallets.class);
        boolean transfers = here.supports(TransactionRequest.class);
        boolean byTransfer = prefersTransfers || here.supports(ManualSigning.class);
        boolean signs = here.supports(SignatureRequest.class) && !(transfers && byTransfer);
        if (!hasWallets || !(signs || transfers)) {
            ctx.reply(costs + ", and payment cannot be asked for in this conversation."
                    + (hasWallets && ctx.event().isDm() ? " Use it in a channel." : ""));
        } else if (openRequests(ctx) >= MAX_OPEN_REQUESTS) {
            ctx.reply("You have " + MAX_OPEN_REQUESTS + " unpaid requests here. Pay one, or let them expire.");
        } else {
            Optional<Address> wallet = ctx.capability(LinkedWallets.class).mainOf(ctx.sender());
            if (wallet.isEmpty()) {
                ctx.reply(costs + ", and your account has no wallet to pay from.");
            } else {
                ask(ctx, terms(ctx, command.name(), price, wallet.get(), signs), command.ticket(ctx));
            }
        }
    }

    static void expire(Context<?> ctx, String id) {
        Ledger ledger = Ledger.of(ctx);
        Charge charge = ledger.findOpen(id).orElse(null);
        if (charge == null) {
            return;
        }
        Instant now = ctx.now();
        // Whoever has seen a signature that was turned down could still have put it on chain.
        Optional<Charge> ended = charge.terms().wantsTransfer()
                ? ledger.lapse(charge, asked -> asked.at(Stage.EXPIRED, now))
                : ledger.change(
                        charge,
                        Stage.REQUESTED,
                        asked -> asked.at(asked.signature().isEmpty() ? Stage.EXPIRED : Stage.SETTLING, now));
        if (ended.isEmpty()) {
            return;
        }
        if (ended.get().stage() == Stage.SETTLING) {
            ctx.jobs().now(Settlement.JOB, new Settlement.Round(id, Backoff.LONGEST, true, "", null));
            return;
        }
        new Notices(ctx, ended.get()).withdrawRequest();
        if (!charge.terms().wantsTransfer()) {
            ledger.close(ended.get());
        }
    }

    private static long openRequests(Context<?> ctx) {
        return Ledger.of(ctx).ofMember(ctx.event().conversation(), ctx.sender()).stream()
                .filter(charge -> charge.stage() == Stage.REQUESTED)
                .count();
    }

    private Terms terms(Context<Command> ctx, String command, Amount price, Address from, boolean signs) {
        Wallet wallet = ctx.wallet();
        long chainId = Usdc.on(wallet.chainId()).chainId;
        long firstBlock = signs ? wallet.blockNumber() : 0;
        byte[] nonce = new byte[32];
        ctx.random().nextBytes(nonce);
        Instant now = ctx.now();
        Command event = ctx.event();
        return new Terms(
                command,
                price,
                event.conversation(),
                event.thread().orElse(null),
                ctx.sender(),
                from,
                wallet.address(),
                chainId,
                now,
                now.plus(expiry),
                signs ? "0x" + HexFormat.of().formatHex(nonce) : "",
                firstBlock);
    }

    /** The payment is on record before its request can be seen. */
    private static void ask(Context<Command> ctx, Terms terms, String ticket) {
        Ledger ledger = Ledger.of(ctx);
        Charge charge = Charge.of(Ledger.newId(ctx, terms), terms, ticket);
        ledger.add(charge);
        ctx.jobs().at(terms.expires(), EXPIRE, charge.id());
        MessageId request = ctx.send(request(ctx, charge));
        ledger.change(charge, stored -> stored.stage() != Stage.EXPIRED, stored -> stored.withRequest(request));
    }

    private static Interaction request(Context<?> ctx, Charge charge) {
        Terms terms = charge.terms();
        String id = Ledger.REQUEST_PREFIX + charge.id();
        String title = "Payment Required for /" + terms.command() + " • " + Price.show(terms.price());
        return terms.wantsTransfer()
                ? ctx.wallet()
                        .paymentRequest(id, terms.price())
                        .from(terms.wallet())
                        .title(title)
                        .subtitle("Send to pay")
                        .recipient(terms.payer())
                        .build()
                : SignatureRequest.ofTypedData(
                                id, terms.chainId(), terms.authorization().typedData())
                        .signer(terms.wallet())
                        .title(title)
                        .subtitle("Sign to authorize payment")
                        .recipient(terms.payer())
                        .build();
    }
}
