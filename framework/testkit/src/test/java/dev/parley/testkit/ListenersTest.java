package dev.parley.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.parley.codecs.ContentCodec;
import dev.parley.core.Agent;
import dev.parley.core.AgentBuilder;
import dev.parley.core.ConversationId;
import dev.parley.core.MessageId;
import dev.parley.core.Registration;
import dev.parley.core.Router;
import dev.parley.core.content.FileAttachment;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;

class ListenersTest {
    record Poll(String question) {}

    private static final ContentCodec<Poll> POLL = ContentCodec.json("example.org/poll:1.0", Poll.class);

    private final List<String> heard = new CopyOnWriteArrayList<>();

    private void listenToAll(Agent agent) {
        agent.onText(ctx -> heard.add("text"));
        agent.onMessage(ctx -> heard.add("message"));
        agent.onReply(ctx -> heard.add("reply"));
        agent.onAttachment(ctx -> heard.add(
                "file " + ctx.download(ctx.event().attachments().get(0)).name()));
        agent.onUnknown(ctx ->
                heard.add("unknown " + ctx.event().type() + " " + ctx.event().text()));
        agent.on(POLL, ctx -> heard.add("poll " + ctx.event().value().question()));
        agent.command("Ping", "Pings", ctx -> heard.add("ping " + ctx.event().arguments()));
        agent.onReaction(ctx -> heard.add("reaction " + ctx.event().emoji()));
        agent.onEdit(ctx -> heard.add("edit " + ctx.event().text()));
        agent.onDeletion(ctx -> heard.add("deletion " + ctx.event().isByAdmin()));
        agent.onForm(ctx -> heard.add("form " + ctx.event().input("name").orElse("-")));
        agent.onButton(ctx -> heard.add("button " + ctx.event().button().orElseThrow()));
        agent.onTransaction(ctx -> heard.add("transaction " + ctx.event().transactionHash()));
        agent.onSignature(ctx -> heard.add("signature " + ctx.event().signature()));
        agent.onTip(ctx ->
                heard.add("tip " + ctx.event().units() + " " + ctx.event().isForBot()));
        agent.onMemberJoined(ctx -> heard.add("joined " + ctx.event().member().value()));
        agent.onMemberLeft(ctx -> heard.add("left " + ctx.event().member().value()));
        agent.onNewDm(ctx -> heard.add("dm"));
        agent.onNewGroup(ctx -> heard.add("group " + ctx.event().name().orElseThrow()));
        agent.onGroupUpdate(ctx -> heard.add("update " + ctx.event().changes()));
        agent.onRaw(String.class, (ctx, raw) -> heard.add("raw " + raw));
    }

    private void expect(Runnable action, String... listeners) {
        heard.clear();
        action.run();
        assertThat(heard).containsExactly(listeners);
    }

    @Test
    void eachEventReachesItsListenersAndNoOthers() {
        try (TestChat chat = TestChat.start(this::listenToAll)) {
            TestUser ana = chat.user("ana");
            MessageId first = ana.says("first");
            expect(() -> ana.says("hi"), "text", "message");
            expect(() -> ana.replies(first, "yes"), "text", "message", "reply");
            expect(() -> ana.replies(first, "/PING a “b c”"), "message", "ping [a, b c]");
            expect(() -> ana.says("/other"), "text", "message");
            expect(() -> ana.does(event -> event.command("/other")), "message");
            expect(() -> ana.does(event -> event.text("/ping")), "text", "message");
            expect(() -> ana.attaches(FileAttachment.of("a.txt", "text/plain", new byte[1])), "message", "file a.txt");
            expect(() -> ana.sends(POLL, new Poll("why?")), "message", "poll why?");
            expect(() -> ana.reacts(first, "👍"), "reaction 👍");
            expect(() -> ana.edits(first, "second"), "edit second");
            expect(() -> ana.deletes(first), "deletion false");
            expect(() -> ana.does(event -> event.deletion(first, true)), "deletion true");
            expect(() -> ana.clicks("f", "ok"), "form -", "button ok");
            expect(() -> ana.submits("f", Map.of("name", "")), "form ");
            expect(() -> ana.does(event -> event.transactionResponse("t", "0x1")), "transaction 0x1");
            expect(() -> ana.does(event -> event.signatureResponse("s", "0x2")), "signature 0x2");
            expect(() -> ana.tips(first, BigInteger.TEN), "tip 10 true");
            expect(() -> ana.in("g").joins(), "joined ana");
            expect(() -> ana.in("g").leaves(), "left ana");
            expect(ana::invitesBot, "dm");
            expect(() -> ana.in("g").invitesBot(), "group g");
            expect(
                    () -> ana.does(event -> event.groupUpdate(List.of(), List.of(), Map.of("name", "x"))),
                    "update {name=x}");
            expect(() -> ana.does(event -> event.raw("pin").other()), "raw pin");
        }
    }

    @Test
    void contentWithoutACodecOrMalformedIsUnknownAndKeepsItsFallback() {
        ContentCodec<String> other =
                ContentCodec.json("example.org/other:1.0", String.class).withFallback(text -> text);
        ContentCodec<Integer> impostor =
                ContentCodec.json("example.org/poll:1.3", Integer.class).withFallback(n -> "odd");
        try (TestChat chat = TestChat.start(this::listenToAll)) {
            expect(() -> chat.user("ana").sends(other, "hey"), "message", "unknown example.org/other:1.0 hey");
            expect(() -> chat.user("ana").sends(impostor, 5), "message", "unknown example.org/poll:1.3 odd");
        }
    }

    @Test
    void theBotsOwnEventsAreHeardOnlyOnRequest() {
        try (TestChat chat = TestChat.start(this::listenToAll)) {
            expect(() -> chat.user("bot").says("hi"));
        }
        try (TestChat chat =
                TestChat.builder().agent(AgentBuilder::hearOwnEvents).start(this::listenToAll)) {
            expect(() -> chat.user("bot").says("hi"), "text", "message");
        }
    }

    @Test
    void aListenerCanBeRemovedButNotAddedWhileRunning() {
        AtomicReference<Registration> once = new AtomicReference<>();
        try (TestChat chat = TestChat.start(agent -> once.set(agent.onText(ctx -> {
            heard.add("text");
            once.get().remove();
        })))) {
            expect(() -> chat.user("ana").says("1"), "text");
            expect(() -> chat.user("ana").says("2"));
            assertThatThrownBy(() -> chat.agent().onText(ctx -> {})).hasMessageContaining("before start()");
        }
    }

    @Test
    void startAndStopListenersCanSend() {
        ConversationId log = ConversationId.of(TestChat.NETWORK, "log");
        TestChat chat = TestChat.start(agent -> {
            agent.onStart(() -> agent.conversation(log).send("up"));
            agent.onStop(() -> agent.conversation(log).send("down"));
        });
        chat.close();
        chat.close();
        assertThat(chat.replies()).containsExactly("up", "down");
        assertThatThrownBy(() -> chat.agent().conversation(log).send("late")).hasMessage("The agent has stopped");
    }

    @Test
    void commandsThatCannotWorkFailBeforeTheStart() {
        Router router = new Router();
        assertThatThrownBy(() -> router.command("no-way", "x", ctx -> {})).hasMessageContaining("cannot be a command");
        assertThatThrownBy(() -> router.command("ok", "é".repeat(129), ctx -> {}))
                .hasMessageContaining("has 258");
        router.command("ping", "Pings", ctx -> {});
        assertThatThrownBy(() -> TestChat.start(agent -> {
                    agent.command("/Ping", "Again", ctx -> {});
                    agent.use(router);
                }))
                .hasMessageMatching(
                        "/ping is registered twice: at ListenersTest.java:\\d+ and at ListenersTest.java:\\d+");
    }

    @Test
    void eventsDoNotPrintWhatWasSaid() {
        try (TestChat chat = TestChat.start(agent -> agent.onText(ctx -> heard.add(ctx + " " + ctx.event())))) {
            chat.user("ana").says("my secret");
            assertThat(heard.get(0))
                    .contains("TextMessage[test:dm-ana:event-1]")
                    .doesNotContain("secret");
        }
    }
}
