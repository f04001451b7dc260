package dev.parley.towns.space;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.parley.core.Address;
import dev.parley.core.UserId;
import dev.parley.towns.internal.protocol.Ids;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What to set in a role. Whatever is left out is empty in a new role, and stays as it is in an existing one. Immutable.
 *
 * <pre>{@code
 * RoleSettings.builder().name("Holders").permissions(READ, WRITE).rule(Rule.holdsNft(8453, collection)).build()
 * }</pre>
 */
public final class RoleSettings {
    private final @Nullable String name;
    private final List<String> permissions;
    private final @Nullable List<Address> wallets;
    private final @Nullable Rule rule;
    private final boolean removesRule;
    private final boolean everyone;

    private RoleSettings(Builder builder) {
        name = builder.name;
        permissions = builder.permissions;
        wallets = builder.wallets;
        rule = builder.rule;
        removesRule = builder.removesRule;
        everyone = builder.everyone;
    }

    public static Builder builder() {
        return new Builder();
    }

    public Optional<String> name() {
        return Optional.ofNullable(name);
    }

    /** Returns the permissions, which are empty if they were left out. */
    public List<String> permissions() {
        return permissions;
    }

    /** Returns the wallets to list, unless the settings leave the role's members alone. For everyone there are none. */
    public Optional<List<Address>> wallets() {
        return Optional.ofNullable(wallets);
    }

    public boolean isForEveryone() {
        return everyone;
    }

    public Optional<Rule> rule() {
        return Optional.ofNullable(rule);
    }

    public boolean removesRule() {
        return removesRule;
    }

    /** Collects settings. Of {@link #users}, {@link #wallets} and {@link #everyone}, the last call counts. */
    public static final class Builder {
        private @Nullable String name;
        private List<String> permissions = List.of();
        private @Nullable List<Address> wallets;
        private @Nullable Rule rule;
        private boolean removesRule;
        private boolean everyone;

        private Builder() {}

        /** Sets the name, which has at least two characters. */
        public Builder name(String text) {
            if (text.strip().getBytes(UTF_8).length < 2) {
                throw new IllegalArgumentException("A role's name has at least two characters");
            }
            name = text;
            return this;
        }

        /** Sets all of the role's permissions, by the names in {@link Permission}. */
        public Builder permissions(String first, String... more) {
            permissions = Stream.concat(Stream.of(first), Stream.of(more))
                    .map(Permission::checked)
                    .distinct()
                    .toList();
            return this;
        }

        /** Lists these users and no others. */
        public Builder users(UserId... users) {
            return wallets(Stream.of(users).map(Ids::address).toList());
        }

        /** Lists these wallets and no others. */
        public Builder wallets(List<Address> addresses) {
            wallets = List.copyOf(addresses);
            everyone = false;
            return this;
        }

        /** Gives the role to every member. */
        public Builder everyone() {
            wallets = List.of();
            everyone = true;
            return this;
        }

        /** Also gives the role to every member for whom the rule holds. */
        public Builder rule(Rule gate) {
            rule = requireNonNull(gate);
            removesRule = false;
            return this;
        }

        /** Removes the role's token gate. */
        public Builder withoutRule() {
            rule = null;
            removesRule = true;
            return this;
        }

        public RoleSettings build() {
            return new RoleSettings(this);
        }
    }
}
