package dev.parley.towns.internal.onchain;

import dev.parley.core.Address;
import dev.parley.core.ConversationId;
import dev.parley.core.RefusedException;
import dev.parley.core.UserId;
import dev.parley.towns.internal.onchain.SpaceCalls.Grant;
import dev.parley.towns.internal.onchain.SpaceViews.Listing;
import dev.parley.towns.internal.protocol.Ids;
import dev.parley.towns.internal.protocol.StreamId;
import dev.parley.towns.space.NewChannel;
import dev.parley.towns.space.Permission;
import dev.parley.towns.space.Role;
import dev.parley.towns.space.RoleSettings;
import dev.parley.towns.space.Space;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** One space, reached through the journal. */
record JournalledSpace(Address address, Steps steps, Access access, Channels channels) implements Space {
    @Override
    public boolean allows(UserId user, String permission) {
        return access.inSpace(address, Ids.address(user), Permission.checked(permission));
    }

    @Override
    public List<Role> roles() {
        return roles("the roles of " + address, role -> true).toList();
    }

    @Override
    public Optional<Role> role(long id) {
        return roles(nameOf(id), role -> role.id() == id).findFirst();
    }

    @Override
    public long createRole(RoleSettings settings) {
        String name = settings.name().orElseThrow(() -> new IllegalArgumentException("A new role needs a name"));
        List<Grant> grants = List.of(steps.read(
                "the modules of " + address,
                Grant[].class,
                views -> new Grants(views.space(address).modules())
                        .after(settings, Map.of())
                        .toArray(Grant[]::new)));
        SpaceCalls calls = new SpaceCalls(address);
        return calls.createdRole(
                steps.change(calls.createRole(name, settings.permissions(), grants), Permission.MODIFY_SPACE_SETTINGS));
    }

    @Override
    public void updateRole(long id, RoleSettings changes) {
        List<Grant> grants = List.of(steps.read("the grants of " + nameOf(id), Grant[].class, views -> {
            SpaceViews space = views.space(address);
            Listing role = space.role(id).orElseThrow(() -> noRole(id));
            if (!Grants.areChangedBy(changes)) {
                return new Grant[0];
            }
            Map<Address, String> modules = space.modules();
            return new Grants(modules)
                    .after(changes, space.entitlementsOf(role, modules))
                    .toArray(Grant[]::new);
        }));
        steps.change(
                new SpaceCalls(address).updateRole(id, changes.name().orElse(""), changes.permissions(), grants),
                Permission.MODIFY_SPACE_SETTINGS);
    }

    @Override
    public void deleteRole(long id) {
        steps.ensure(
                "the absence of " + nameOf(id),
                views -> views.space(address).role(id).isEmpty(),
                new SpaceCalls(address).removeRole(id),
                Permission.MODIFY_SPACE_SETTINGS);
    }

    @Override
    public void addRoleToChannel(long id, ConversationId channel) {
        if (!Channels.spaceOf(channel).equals(address)) {
            throw new IllegalArgumentException("The channel " + channel + " is not in the space " + address);
        }
        StreamId stream = Ids.stream(channel);
        steps.ensure(
                "role " + id + " in " + channel,
                views -> {
                    if (views.space(address).role(id).isEmpty()) {
                        throw noRole(id);
                    }
                    return views.space(address).hasRole(stream, id);
                },
                new SpaceCalls(address).addRoleToChannel(stream, id),
                Permission.ADD_REMOVE_CHANNELS);
    }

    @Override
    public ConversationId createChannel(NewChannel channel) {
        List<Long> roles = List.of(steps.read("the roles for a channel in " + address, Long[].class, views -> {
            List<Listing> all = views.space(address).roles();
            for (long id : channel.roles().orElse(List.of())) {
                if (all.stream().noneMatch(role -> role.id() == id)) {
                    throw noRole(id);
                }
            }
            return channel.roles()
                    .orElseGet(() -> all.stream()
                            .filter(role -> role.permissions().contains(Permission.READ))
                            .map(Listing::id)
                            .toList())
                    .toArray(Long[]::new);
        }));
        return channels.create(address, channel, roles);
    }

    private Stream<Role> roles(String what, Predicate<Listing> which) {
        StoredRole[] roles = steps.read(what, StoredRole[].class, views -> {
            SpaceViews space = views.space(address);
            Map<Address, String> modules = space.modules();
            return space.roles().stream()
                    .filter(which)
                    .map(role -> new StoredRole(
                            role.id(),
                            role.name(),
                            role.permissions(),
                            List.copyOf(space.entitlementsOf(role, modules).values())))
                    .toArray(StoredRole[]::new);
        });
        return Stream.of(roles).map(StoredRole::toRole);
    }

    private String nameOf(long id) {
        return "role " + id + " of " + address;
    }

    private RefusedException noRole(long id) {
        return new RefusedException(
                RefusedException.Reason.NOT_FOUND, "There is no " + nameOf(id) + ". Space.roles() lists them");
    }

    @Override
    public String toString() {
        return "Space[" + address + "]";
    }
}
