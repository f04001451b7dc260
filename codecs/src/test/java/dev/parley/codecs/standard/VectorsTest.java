package dev.parley.codecs.standard;

import static dev.parley.codecs.standard.Vectors.HEX;
import static dev.parley.codecs.standard.Vectors.JSON;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.codecs.ContentCodec;
import dev.parley.codecs.EncodedContent;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class VectorsTest {

    @TestFactory
    Stream<DynamicTest> decodesWhatTheOfficialEncodersMade() {
        return Vectors.all().stream()
                .map(vector -> dynamicTest(vector.get("name").asText(), () -> check(vector)));
    }

    @TestFactory
    Stream<DynamicTest> encodesLikeLibxmtp() {
        return Vectors.all().stream()
                .filter(vector -> vector.get("encoder").asText().contains("libxmtp"))
                .map(vector -> dynamicTest(vector.get("name").asText(), () -> {
                    EncodedContent official = Vectors.content(vector);
                    EncodedContent ours = encodeAgain(codec(official), official);
                    assertThat(ours.type()).isEqualTo(official.type());
                    assertThat(ours.parameters()).isEqualTo(official.parameters());
                    assertThat(ours.fallback()).isEqualTo(official.fallback());
                    assertSameContent(ours.content(), official.content());
                }));
    }

    private static void assertSameContent(byte[] ours, byte[] official) throws IOException {
        if (official.length == 0 || official[0] != '{') {
            assertThat(ours).isEqualTo(official);
            return;
        }
        assertThat(JSON.readTree(ours).equals(VectorsTest::compareLeaves, JSON.readTree(official)))
                .isTrue();
    }

    private static int compareLeaves(JsonNode a, JsonNode b) {
        return a.isNumber() && b.isNumber() ? a.decimalValue().compareTo(b.decimalValue()) : a.equals(b) ? 0 : 1;
    }

    private static <T> EncodedContent encodeAgain(ContentCodec<T> codec, EncodedContent content) {
        return EncodedContent.of(codec, codec.decode(content));
    }

    private static ContentCodec<?> codec(EncodedContent content) {
        return StandardCodecs.registry().find(content.type()).orElseThrow();
    }

    private static void check(JsonNode vector) {
        EncodedContent content = Vectors.content(vector);
        JsonNode value = vector.get("value");
        Object decoded = codec(content).decode(content);
        if (decoded instanceof String text) {
            assertThat(text).isEqualTo(value.asText());
        } else if (decoded instanceof Reaction reaction) {
            checkReaction(reaction, value);
        } else if (decoded instanceof Reply reply) {
            checkReply(reply, value);
        } else if (decoded instanceof InlineAttachment file) {
            checkFile(file, value);
        } else if (decoded instanceof RemoteAttachment remote) {
            checkRemote(remote, value, vector.get("hosted").get(0));
        } else if (decoded instanceof List<?> remotes) {
            assertThat(remotes).hasSize(value.get("attachments").size());
            for (int i = 0; i < remotes.size(); i++) {
                checkRemote(
                        (RemoteAttachment) remotes.get(i),
                        value.get("attachments").get(i),
                        vector.get("hosted").get(i));
            }
        } else if (decoded instanceof TransactionReference transaction) {
            assertThat(Vectors.describe(transaction))
                    .isEqualTo(((ObjectNode) value)
                            .put("networkId", value.get("networkId").asText()));
        } else if (decoded instanceof WalletSendCalls calls) {
            value.findValues("metadata").forEach(VectorsTest::turnMembersIntoText);
            value.findValues("capabilities").forEach(VectorsTest::turnMembersIntoText);
            assertThat(Vectors.describe(calls)).isEqualTo(value);
        } else if (decoded instanceof Actions actions) {
            assertThat(Vectors.describe(actions)).isEqualTo(value);
        } else if (decoded instanceof Intent intent) {
            ObjectNode actual = JSON.valueToTree(Map.of("id", intent.id(), "actionId", intent.actionId()));
            intent.metadata()
                    .forEach((name, item) ->
                            actual.withObjectProperty("metadata").set(name, JSON.valueToTree(item)));
            assertThat(actual.equals(VectorsTest::compareLeaves, value)).isTrue();
        } else if (decoded instanceof GroupUpdated update) {
            assertThat(Vectors.describe(update)).isEqualTo(value);
        } else if (decoded instanceof DeleteMessage delete) {
            assertThat(delete.messageId()).isEqualTo(value.get("messageId").asText());
        } else {
            assertThat(decoded)
                    .isEqualTo(
                            vector.get("name").asText().equals("read-receipt") ? ReadReceipt.of() : LeaveRequest.of());
        }
    }

    private static void turnMembersIntoText(JsonNode object) {
        object.properties()
                .forEach(member -> member.setValue(JSON.getNodeFactory()
                        .textNode(
                                member.getValue().isTextual()
                                        ? member.getValue().asText()
                                        : member.getValue().toString())));
    }

    private static void checkReaction(Reaction reaction, JsonNode value) {
        assertThat(reaction.reference()).isEqualTo(value.get("reference").asText());
        assertThat(reaction.referenceInboxId().orElse(""))
                .isEqualTo(value.path("referenceInboxId").asText());
        assertThat(reaction.content()).isEqualTo(value.get("content").asText());
        assertThat(reaction.isRemoved())
                .isEqualTo(List.of("2", "removed").contains(value.get("action").asText()));
        JsonNode schema = value.get("schema");
        assertThat(reaction.schema())
                .isEqualTo(
                        schema.isInt()
                                ? List.of(Reaction.Schema.values()).get(schema.asInt() - 1)
                                : Reaction.Schema.valueOf(schema.asText().toUpperCase(Locale.ROOT)));
    }

    private static void checkReply(Reply reply, JsonNode value) {
        assertThat(reply.reference()).isEqualTo(value.get("reference").asText());
        assertThat(reply.referenceInboxId().orElse(""))
                .isEqualTo(value.path("referenceInboxId").asText());
        JsonNode inner = value.get("content");
        if (inner.isTextual()) {
            assertThat(StandardCodecs.TEXT.decode(reply.content())).isEqualTo(inner.asText());
        } else {
            assertThat(reply.content().type().type())
                    .isEqualTo(inner.at("/type/typeId").asText());
            assertThat(HEX.formatHex(reply.content().content()))
                    .isEqualTo(inner.get("content").asText());
        }
    }

    private static void checkFile(InlineAttachment file, JsonNode value) {
        assertThat(file.filename().orElse("")).isEqualTo(value.path("filename").asText());
        assertThat(file.mimeType()).isEqualTo(value.get("mimeType").asText());
        assertThat(HEX.formatHex(file.bytes()))
                .isEqualTo(value.get(value.has("data") ? "data" : "content").asText());
    }

    private static void checkRemote(RemoteAttachment remote, JsonNode value, JsonNode hosted) {
        assertThat(remote.url()).isEqualTo(hosted.get("url").asText());
        assertThat(remote.digest()).isEqualTo(value.get("contentDigest").asText());
        assertThat(remote.filename().orElse(""))
                .isEqualTo(value.path("filename").asText());
        assertThat(remote.length().orElse(-1))
                .isEqualTo(value.path("contentLength").asLong(-1));
        checkFile(remote.decrypt(HEX.parseHex(hosted.get("payload").asText())), hosted.get("file"));
    }
}
