package dev.parley.playground;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.core.Filters;
import dev.parley.core.capability.Members;
import dev.parley.core.capability.MessageLookup;
import dev.parley.core.capability.Moderation;
import dev.parley.core.content.FileAttachment;
import dev.parley.core.content.Form;
import dev.parley.core.content.Text;
import dev.parley.core.http.Response;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Timeout(60)
class PlaygroundTest {
    @TempDir
    private Path data;

    @ParameterizedTest
    @CsvSource({
        "Host, localhost.example.org:5123",
        "Host, ''",
        "Origin, http://localhost:8080",
        "Origin, null",
        "Sec-Fetch-Site, same-site",
        "X-Forwarded-For, 127.0.0.1",
        "Forwarded, for=127.0.0.1",
        "Via, 1.1 proxy"
    })
    void answersOnlyItsOwnPage(String header, String value) throws IOException {
        String post = "{'id':'" + Page.id(1) + "','room':'lobby','author':'ana','body':{'kind':'text','text':'hi'}}";
        try (Page page = new Page(data, agent -> {})) {
            assertThat(page.call("GET", "/playground/posts", Map.of(header, value), "")
                            .status())
                    .isEqualTo(403);
            assertThat(page.call("POST", "/playground/posts", Map.of(header, value), post)
                            .status())
                    .isEqualTo(403);
            for (String call : List.of("users", "mode", "refill")) {
                assertThat(page.call("POST", "/playground/" + call, Map.of(header, value), "{}")
                                .status())
                        .isEqualTo(403);
            }
            assertThat(page.call("GET", "/playground/files/any", Map.of(header, value), "")
                            .status())
                    .isEqualTo(403);
            assertThat(page.await(0)).isEmpty();
            assertThat(page.call("POST", "/playground/posts", Map.of("Origin", "http://localhost:5123"), post)
                            .status())
                    .isEqualTo(204);
        }
    }

    @Test
    void servesItsOwnFilesUnderAStrictPolicy() {
        try (Page page = new Page(data, agent -> {})) {
            Response index = page.call("GET", "/", Map.of("Sec-Fetch-Site", "cross-site"), "");

            assertThat(index.body()).asString().contains("Parley playground");
            assertThat(index.headers().get("Content-Security-Policy"))
                    .contains("default-src 'none'")
                    .doesNotContain("unsafe");
            assertThat(page.call("GET", "/playground/page/..%2FPost.class", Map.of(), "")
                            .status())
                    .isEqualTo(404);
            assertThat(page.call("POST", "/playground/posts", Map.of("Content-Type", "text/plain"), "{}")
                            .status())
                    .isEqualTo(415);
        }
    }

    @Test
    void refusesPostsThatBreakTheRules() throws IOException {
        try (Page page = new Page(
                data,
                agent -> agent.onText(
                        ctx -> ctx.send(Form.builder("f").button("ok", "OK").build())))) {
            String message = page.say("mine");
            String form = page.await(2).at("/1/id").asText();

            assertRefused(page.post(9, "attic", "ana", "{'kind':'text','text':'hi'}"), "only conversations");
            assertRefused(page.post(9, "lobby", "bot", "{'kind':'text','text':'hi'}"), "users of lobby");
            assertRefused(page.post(9, "dm-ana", "ben", "{'kind':'text','text':'hi'}"), "users of dm-ana");
            assertRefused(page.post(9, "dm-ana", "ana", "{'kind':'deletion','target':'" + message + "'}"), "too old");
            assertRefused(page.post(9, "lobby", "ben", "{'kind':'deletion','target':'" + message + "'}"), "its author");
            assertRefused(
                    page.post(9, "lobby", "ben", "{'kind':'edit','text':'x','target':'" + message + "'}"),
                    "its author");
            assertRefused(
                    page.post(9, "lobby", "ben", "{'kind':'answer','form':'f','button':'no','target':'" + form + "'}"),
                    "does not fit");
            assertRefused(page.post(9, "lobby", "ana", "{'kind':'text'}"), "1 to 16000");
            assertRefused(page.post(9, "lobby", "ana", "{'kind':'opened'}"), "that kind");
            assertRefused(page.post(9, "lobby", "ana", "{'kind':'custom','type':'a/b:1.0','bytes':'!'}"), "base64");
            for (String body : new String[] {"null", "{}", "[", "{'kind':'gift'}", "{'kind':'text','text':[]}"}) {
                assertRefused(page.post(9, "lobby", "ana", body), "A post is JSON");
            }
            assertThat(page.post(9, "lobby", "ana", "'" + "x".repeat(8 << 20) + "'")
                            .status())
                    .isEqualTo(413);
            assertThat(page.await(2)).hasSize(2);
        }
    }

    @Test
    void takesARepeatedPostOnceAndKnowsMentions() throws IOException {
        try (Page page = new Page(data, agent -> agent.onText(Filters.mentionsBot(), ctx -> ctx.reply("yes?")))) {
            page.say("mail@bot or @botany");
            for (int i = 0; i < 2; i++) {
                assertThat(page.post(7, "lobby", "ben", "{'kind':'text','text':'hi, @Bot!'}")
                                .status())
                        .isEqualTo(204);
            }

            JsonNode posts = page.await(3);
            assertThat(posts.findValuesAsText("author")).containsExactly("ana", "ben", "bot");
            assertThat(posts.at("/2/replyTo").asText()).isEqualTo(Page.id(7));
        }
    }

    @Test
    void theBotLooksUpMessagesListsMembersAndModerates() throws IOException {
        try (Page page = new Page(
                data,
                agent -> agent.onText(ctx -> {
                    MessageLookup lookup = ctx.capability(MessageLookup.class);
                    String found = lookup.find(ctx.event().id()).orElseThrow().text();
                    ctx.capability(Moderation.class).remove(ctx.event().id());
                    int members = ctx.capability(Members.class)
                            .of(ctx.event().conversation())
                            .size();
                    ctx.reply(found + " " + members + " "
                            + lookup.find(ctx.event().id()).isPresent());
                }))) {
            String message = page.say("spam");

            JsonNode posts = page.await(3);
            assertThat(posts.at("/1/body/target").asText()).isEqualTo(message);
            assertThat(posts.at("/2/body/text").asText()).isEqualTo("spam 4 false");
        }
    }

    @Test
    void theBotHearsOfAFileThatIsTooLarge() throws IOException {
        try (Page page = new Page(data, agent -> {
            agent.onText(ctx -> ctx.send(FileAttachment.of("big", "image/png", new byte[5 << 20])));
            agent.errors().use((error, ctx, next) -> ctx.send(error.getMessage()));
        })) {
            page.say("file, please");

            assertThat(page.await(2).at("/1/body/text").asText()).contains("up to 5 MiB");
        }
    }

    @Test
    void aRestartKeepsTheHistoryAndDoesNotGreetAgain() throws IOException {
        String history;
        try (Page page = new Page(data, agent -> agent.onNewGroup(ctx -> ctx.send("hello")))) {
            page.await(1);
            history = page.poll("").get("history").asText();
        }
        try (Page page = new Page(data, agent -> {
            agent.onNewGroup(ctx -> ctx.send("hello again"));
            agent.onText(ctx -> ctx.send("yes"));
        })) {
            page.say("still there?");

            assertThat(page.await(3).findValuesAsText("text")).containsExactly("hello", "still there?", "yes");
            assertThat(page.poll("?after=2&history=" + history).get("posts")).hasSize(1);
            assertThat(page.poll("?after=2&history=another").get("posts")).hasSize(3);
        }
    }

    @Test
    void aThreadHoldsItsRepliesAndTheBotsAnswers() throws IOException {
        try (Page page = new Page(data, agent -> agent.onText(Filters.inThread(), ctx -> ctx.send("in here")))) {
            String root = page.say("root");
            page.does("lobby", "ben", "{'kind':'text','text':'reply'},'thread':'" + root + "'");

            assertThat(page.await("in here").get("thread").asText()).isEqualTo(root);
        }
    }

    @Test
    void filesGoBothWaysAndOnlyPicturesAreServedUnderTheirOwnType() throws IOException {
        try (Page page = new Page(
                data,
                agent -> agent.onAttachment(ctx -> {
                    FileAttachment file = ctx.download(ctx.event().attachments().get(0));
                    ctx.send(Text.of("back")
                            .attaching(
                                    FileAttachment.of("b.png", "image/png", file.bytes()),
                                    ctx.event().attachments().get(0)));
                }))) {
            String upload = "{'kind':'text','attachments':[{'title':'a.svg','type':'image/svg+xml','bytes':'%s'}]}";
            page.does("lobby", "ana", upload.formatted("aGk="));

            List<Response> files = page.await("back").findValuesAsText("file").stream()
                    .map(id -> page.call("GET", "/playground/files/" + id, Map.of(), ""))
                    .toList();
            assertThat(files)
                    .extracting(file -> file.headers().get("Content-Type"))
                    .containsExactly("image/png", "application/octet-stream");
            assertThat(files)
                    .allSatisfy(file -> assertThat(file.body()).asString().isEqualTo("hi"));
            assertThat(page.refusal("lobby", "ana", upload.formatted("!"))).contains("base64");
            assertThat(page.call("GET", "/playground/files/none", Map.of(), "").status())
                    .isEqualTo(404);
        }
    }

    @Test
    void anAddedUserStartsADmJoinsTheLobbyAndOutlastsARestart() throws IOException {
        try (Page page = new Page(data, agent -> {
            agent.onNewDm(Filters.from(Page.user("dana")), ctx -> ctx.send("new DM"));
            agent.onMemberJoined(
                    ctx -> ctx.send("welcome " + ctx.event().member().value()));
        })) {
            page.name("users", "dana");
            page.name("users", "dana");

            assertThat(page.await("new DM").get("room").asText()).isEqualTo("dm-dana");
            page.await("welcome dana");
            assertThat(page.await(3)).hasSize(3);
            assertRefused(page.name("users", "bot"), "A name is");
            assertRefused(page.name("users", "<b>"), "A name is");
            for (int i = 0; i < 8; i++) {
                page.name("users", "extra" + i);
            }
            assertRefused(page.name("users", "crowd"), "takes 12 users");
            page.switchTo("XMTP");
        }
        try (Page page = new Page(data, agent -> {})) {
            page.say("dm-dana", "dana", "still here");
            assertThat(page.poll("").get("mode").asText()).isEqualTo("XMTP");
        }
    }

    @Test
    void theBotHearsAGroupOnlyWhileItIsAMember() throws IOException {
        try (Page page = new Page(
                data,
                agent -> agent.onText(ctx -> ctx.send("heard " + ctx.event().text())))) {
            page.does("lobby", "ana", "{'kind':'membership','member':'bot','left':true}");
            page.say("secret");
            assertThatThrownBy(() -> page.agent.conversation(Page.LOBBY).send("hi"))
                    .hasMessageContaining("is not in");
            page.does("lobby", "ana", "{'kind':'membership','member':'bot'}");
            page.say("hello");

            assertThat(page.await("heard ").at("/body/text").asText()).isEqualTo("heard hello");
            assertThat(page.refusal("lobby", "ana", "{'kind':'membership','member':'ben','left':true}"))
                    .contains("Users join and leave");
        }
    }

    private static void assertRefused(Response response, String words) {
        assertThat(response.body()).asString().contains(words);
        assertThat(response.status()).isEqualTo(400);
    }
}
