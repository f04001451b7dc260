package dev.parley.playground;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.parley.core.Address;
import dev.parley.core.ConversationId;
import dev.parley.core.Filters;
import dev.parley.core.RefusedException;
import dev.parley.core.UserId;
import dev.parley.core.capability.Bans;
import dev.parley.core.capability.Consents;
import dev.parley.core.capability.Conversations;
import dev.parley.core.capability.GroupInfo;
import dev.parley.core.capability.Groups;
import dev.parley.core.capability.Groups.Audience;
import dev.parley.core.capability.Groups.Right;
import dev.parley.core.capability.Groups.Role;
import dev.parley.core.capability.History;
import dev.parley.core.capability.HistoryQuery;
import dev.parley.core.capability.Members;
import dev.parley.core.capability.Moderation;
import dev.parley.core.capability.NewGroup;
import dev.parley.core.capability.Permissions;
import dev.parley.core.capability.Pins;
import dev.parley.core.event.Message;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(60)
class CapabilitiesTest {
    private static final UserId ANA = Page.user("ana");
    private static final UserId BEN = Page.user("ben");

    private Page page;

    @BeforeEach
    void start(@TempDir Path data) {
        page = new Page(
                data,
                agent -> agent.onText(
                        Filters.mentionsBot(),
                        ctx -> ctx.send("heard " + ctx.sender().value())));
    }

    @AfterEach
    void stop() {
        page.close();
    }

    @Test
    void historyComesInPagesInEitherOrderWithoutWhatWasDeleted() {
        List<String> ids = Stream.of("a", "b", "c", "d", "e").map(page::say).toList();
        page.capability(Moderation.class).remove(Page.LOBBY.message(ids.get(2)));
        HistoryQuery query = HistoryQuery.in(Page.LOBBY).limit(2);

        assertThat(pages(query)).containsExactly("ed", "ba");
        assertThat(pages(query.oldestFirst().after(Page.LOBBY.message(ids.get(0)))))
                .containsExactly("bd", "e");
        assertThat(pages(query.from(BEN))).containsExactly("");
    }

    @Test
    void theBotStartsAndRunsAGroup() throws IOException {
        Address bens = page.capability(Members.class).addressOf(BEN).orElseThrow();
        ConversationId crew = page.capability(Conversations.class)
                .create(NewGroup.named("Crew").with(bens).build());
        Groups groups = page.capability(Groups.class);
        groups.add(crew, ANA);
        groups.add(crew, ANA);
        groups.setRole(crew, ANA, Role.ADMIN);
        groups.remove(crew, BEN);
        groups.setName(crew, "Crew 2");

        assertThat(groups.info(crew))
                .returns("Crew 2", GroupInfo::name)
                .returns(List.of(Page.user("bot"), ANA), GroupInfo::members);
        assertThat(page.await(4).findValuesAsText("text"))
                .containsExactly("added ana", "gave ana the role admin", "removed ben", "changed the name");
        assertThat(page.capability(Permissions.class).has(crew, ANA, "REMOVE_MEMBER"))
                .isTrue();
        assertThat(page.capability(Conversations.class).list())
                .contains(crew, page.capability(Conversations.class).dm(bens));
        assertThatThrownBy(() -> groups.setName(crew, "x".repeat(101))).hasMessageContaining("at most 100 bytes");
        groups.grant(crew, Right.SET_NAME, Audience.NOBODY);
        assertThatThrownBy(() -> groups.setName(crew, "x")).hasMessageContaining("lacks the right");
        groups.leave(crew);
        assertThat(groups.info(crew).isActive()).isFalse();
    }

    @Test
    void aBanKeepsAUserOutOfGroups() {
        Permissions permissions = page.capability(Permissions.class);
        assertThat(List.of(ANA, BEN))
                .filteredOn(user -> permissions.isAdmin(Page.LOBBY, user))
                .containsExactly(ANA);
        page.capability(Bans.class).ban(Page.LOBBY, BEN);

        assertThat(page.refusal("lobby", "ben", "{'kind':'text','text':'hi'}")).contains("banned");
        assertThat(permissions.has(Page.LOBBY, BEN, "Write")).isFalse();
        page.capability(Bans.class).unban(Page.LOBBY, BEN);
        assertThat(permissions.has(Page.LOBBY, BEN, "Write")).isTrue();
        assertThatThrownBy(() -> permissions.has(Page.LOBBY, BEN, "Fly")).hasMessageContaining("Redact");
    }

    @Test
    void aDeniedUserIsNotHeard() throws IOException {
        page.capability(Consents.class).set(BEN, Consents.State.DENIED);
        page.say("lobby", "ben", "@bot");
        page.say("@bot");

        assertThat(page.await("heard ").at("/body/text").asText()).isEqualTo("heard ana");
        assertThat(page.await(1).at("/0/note").asText()).contains("denied");
        assertThat(page.capability(Consents.class).of(Page.LOBBY)).isEqualTo(Consents.State.ALLOWED);
    }

    @Test
    void onlyAMessageThatExistsIsPinned() throws IOException {
        Pins pins = page.capability(Pins.class);
        pins.pin(Page.LOBBY.message(page.say("rules")));

        assertThat(page.last().at("/body/kind").asText()).isEqualTo("pin");
        assertThatThrownBy(() -> pins.pin(Page.LOBBY.message("none"))).isInstanceOf(RefusedException.class);
    }

    private List<String> pages(HistoryQuery first) {
        List<String> pages = new ArrayList<>();
        for (Optional<HistoryQuery> query = Optional.of(first); query.isPresent(); ) {
            History.Page read = page.capability(History.class).read(query.get());
            pages.add(read.messages().stream().map(Message::text).collect(Collectors.joining()));
            query = read.next();
        }
        return pages;
    }
}
