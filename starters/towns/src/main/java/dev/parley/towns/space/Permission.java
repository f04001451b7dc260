package dev.parley.towns.space;

import java.util.List;

/** The names of what a role can allow, as {@link dev.parley.core.capability.Permissions#has} and roles take them. */
public final class Permission {
    public static final String READ = "Read";
    public static final String WRITE = "Write";
    public static final String REACT = "React";
    public static final String PIN_MESSAGE = "PinMessage";

    /** Removing the messages of others. */
    public static final String REDACT = "Redact";

    public static final String INVITE = "Invite";
    public static final String JOIN_SPACE = "JoinSpace";

    /** Banning and unbanning, which is what makes an admin. */
    public static final String MODIFY_BANNING = "ModifyBanning";

    public static final String ADD_REMOVE_CHANNELS = "AddRemoveChannels";

    /** Changing the space, its roles included. */
    public static final String MODIFY_SPACE_SETTINGS = "ModifySpaceSettings";

    private static final List<String> ALL = List.of(
            READ,
            WRITE,
            REACT,
            PIN_MESSAGE,
            REDACT,
            INVITE,
            JOIN_SPACE,
            MODIFY_BANNING,
            ADD_REMOVE_CHANNELS,
            MODIFY_SPACE_SETTINGS);

    private Permission() {}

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
