package dev.parley.towns.space;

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

    private Permission() {}
}
