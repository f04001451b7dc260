package dev.parley.codecs.standard;

import dev.parley.codecs.EncodedContent;
import dev.parley.codecs.internal.proto.Wire;
import java.util.List;
import java.util.Optional;

/** What one commit changed in a group. libxmtp writes these itself. Members are given by inbox id. */
public final class GroupUpdated extends Value<Wire.GroupUpdate> {

    private GroupUpdated(Wire.GroupUpdate wire) {
        super(wire);
    }

    /** Who made the change. */
    public String initiator() {
        return wire.getInitiator();
    }

    /** The new members. */
    public List<String> added() {
        return ids(wire.getAddedList());
    }

    /** The members who were put out. */
    public List<String> removed() {
        return ids(wire.getRemovedList());
    }

    /** The members who went at their own request. */
    public List<String> left() {
        return ids(wire.getLeftList());
    }

    /** Who became an admin. */
    public List<String> adminsAdded() {
        return ids(wire.getAdminsAddedList());
    }

    /** Who is an admin no more. */
    public List<String> adminsRemoved() {
        return ids(wire.getAdminsRemovedList());
    }

    /** Who became a super admin. */
    public List<String> superAdminsAdded() {
        return ids(wire.getSuperAdminsAddedList());
    }

    /** Who is a super admin no more. */
    public List<String> superAdminsRemoved() {
        return ids(wire.getSuperAdminsRemovedList());
    }

    /** The changes to the group's name and other settings. */
    public List<FieldChange> changes() {
        return wire.getChangesList().stream().map(FieldChange::new).toList();
    }

    private static List<String> ids(List<Wire.GroupUpdate.Inbox> inboxes) {
        return inboxes.stream().map(Wire.GroupUpdate.Inbox::getId).toList();
    }

    void write(EncodedContent.Builder out) {
        out.content(wire.toByteArray());
    }

    static GroupUpdated read(EncodedContent content) {
        return new GroupUpdated(Fields.protobuf(content, Wire.GroupUpdate.parser()));
    }

    /** One setting before and after. */
    public static final class FieldChange extends Value<Wire.GroupUpdate.FieldChange> {

        private FieldChange(Wire.GroupUpdate.FieldChange wire) {
            super(wire);
        }

        /** The setting, such as {@code group_name}, {@code description} or {@code group_image_url_square}. */
        public String field() {
            return wire.getField();
        }

        /** Its value before, if it had one. */
        public Optional<String> oldValue() {
            return wire.hasOldValue() ? Optional.of(wire.getOldValue()) : Optional.empty();
        }

        /** Its value now, if it has one. */
        public Optional<String> newValue() {
            return wire.hasNewValue() ? Optional.of(wire.getNewValue()) : Optional.empty();
        }
    }
}
