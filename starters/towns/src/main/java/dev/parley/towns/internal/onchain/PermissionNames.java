package dev.parley.towns.internal.onchain;

import dev.parley.towns.space.Permission;
import java.util.List;

/** Tells the names of permissions from misspelt ones. */
public final class PermissionNames {
    private static final List<String> ALL = List.of(
            Permission.READ,
            Permission.WRITE,
            Permission.REACT,
            Permission.PIN_MESSAGE,
            Permission.REDACT,
            Permission.INVITE,
            Permission.JOIN_SPACE,
            Permission.MODIFY_BANNING,
            Permission.ADD_REMOVE_CHANNELS,
            Permission.MODIFY_SPACE_SETTINGS);

    private PermissionNames() {}

    /**
     * Returns the name if it is a permission's. Contracts take any text, and would read a misspelt one as "no".
     *
     * @throws IllegalArgumentException listing the names
     */
    public static String checked(String name) {
        if (!ALL.contains(name)) {
            throw new IllegalArgumentException("Towns has no such permission. It has " + String.join(", ", ALL));
        }
        return name;
    }
}
