package dev.parley.towns.internal.onchain;

import dev.parley.core.Address;
import dev.parley.core.ConversationId;
import dev.parley.core.UserId;
import dev.parley.core.capability.LinkedWallets;
import dev.parley.core.capability.Permissions;
import dev.parley.towns.internal.protocol.Ids;
import dev.parley.towns.internal.protocol.StreamId;
import dev.parley.towns.internal.rule.Evaluator;
import dev.parley.towns.internal.stream.Streams;
import dev.parley.towns.space.Permission;
import java.math.BigInteger;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;

/** Who a user is on chain, and what they may do. It decides as a node does. */
record Access(Steps steps, Address bot, Streams streams) implements Permissions, LinkedWallets {
    private static final Set<String> IN_DMS =
            Set.of(Permission.READ, Permission.WRITE, Permission.REACT, Permission.PIN_MESSAGE);

    @Override
    public List<Address> of(UserId user) {
        Address address = Ids.address(user);
        return List.of(steps.read(
                "the wallets of " + user,
                Address[].class,
                views -> views.walletsOf(address).toArray(Address[]::new)));
    }

    @Override
    public Optional<Address> smartAccountOf(UserId user) {
        Address address = Ids.address(user);
        Address[] found = steps.read(
                "the smart account of " + user,
                Address[].class,
                views -> views.smartAccountAmong(views.walletsOf(address)).stream()
                        .toArray(Address[]::new));
        return List.of(found).stream().findFirst();
    }

    @Override
    public boolean isAdmin(ConversationId conversation, UserId user) {
        return has(conversation, user, Permission.MODIFY_BANNING);
    }

    @Override
    public boolean has(ConversationId conversation, UserId user, String permission) {
        Permission.checked(permission);
        StreamId stream = Ids.stream(conversation);
        Address address = Ids.address(user);
        if (!stream.isChannel()) {
            return IN_DMS.contains(permission)
                    && steps.journal()
                            .read(
                                    "whether " + user + " is in " + conversation,
                                    Boolean.class,
                                    () -> streams.view(stream).state().members().contains(Ids.bytes(address)));
        }
        Address space = Channels.spaceOf(conversation);
        if (!IN_DMS.contains(permission) && !permission.equals(Permission.REDACT)) {
            return inSpace(space, address, permission);
        }
        return decide(
                stream.toString(),
                space,
                address,
                permission,
                (contract, evaluator) -> evaluator.grants(contract.entitlements(stream, permission)));
    }

    boolean inSpace(Address space, Address user, String permission) {
        return decide(
                space.toString(),
                space,
                user,
                permission,
                (contract, evaluator) ->
                        contract.entitles(user, permission) || evaluator.grants(contract.entitlements(permission)));
    }

    private boolean decide(
            String place, Address space, Address user, String permission, BiPredicate<SpaceViews, Evaluator> byRoles) {
        String question = "the permission " + permission + " of " + user + " in " + place;
        return steps.read(
                question,
                Boolean.class,
                views -> steps.verdicts().get(question, () -> {
                    SpaceViews contract = views.space(space);
                    if (user.equals(bot)) {
                        return contract.entitlesApp(views.wallet().address(), bot, permission);
                    }
                    List<Address> wallets = views.walletsOf(user);
                    if (wallets.contains(contract.owner())) {
                        return true;
                    }
                    List<BigInteger> tokens = contract.tokensOf(wallets);
                    return tokens.stream().noneMatch(contract::isBanned)
                            && (permission.equals(Permission.JOIN_SPACE)
                                    || tokens.stream().map(contract::expiryOf).anyMatch(Access::isAhead))
                            && byRoles.test(contract, views.evaluatorFor(wallets));
                }));
    }

    private static boolean isAhead(BigInteger expiry) {
        return expiry.signum() == 0
                || expiry.compareTo(BigInteger.valueOf(Instant.now().getEpochSecond())) > 0;
    }
}
