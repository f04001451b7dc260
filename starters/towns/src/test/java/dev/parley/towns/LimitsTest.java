package dev.parley.towns;

import static dev.parley.towns.VectorBot.ALICE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.protobuf.ByteString;
import dev.parley.core.Conversation;
import dev.parley.core.MessageId;
import dev.parley.core.RefusedException;
import dev.parley.core.capability.Pins;
import dev.parley.core.content.FileAttachment;
import dev.parley.towns.internal.FakeTowns;
import dev.parley.towns.internal.crypto.GroupKey;
import dev.parley.towns.internal.proto.AppServiceRequest;
import dev.parley.towns.internal.proto.StreamEvent;
import dev.parley.towns.internal.protocol.EventSigner;
import dev.parley.towns.internal.protocol.Ids;
import dev.parley.towns.internal.protocol.SignedEvent;
import dev.parley.towns.internal.protocol.StreamId;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Clock;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The limits that docs/towns.md states, from both sides. */
@Timeout(120)
class LimitsTest {
    private static final EventSigner SIGNER = new EventSigner(ALICE.key(), Clock.systemUTC());

    private static VectorBot bot;

    @BeforeAll
    static void start(@TempDir Path directory) throws IOException {
        bot = new VectorBot(directory, Towns.builder());
    }

    @AfterAll
    static void stop() {
        bot.close();
    }

    @ParameterizedTest
    @CsvSource({"1," + GroupKey.HYBRID + ",524288", "2," + GroupKey.MEGOLM + ",36864"})
    void aMessageFitsTheLimitOfItsAlgorithm(int number, String algorithm, int limit) {
        FakeTowns.Log log = bot.network.log(channel(number));
        log.algorithm = algorithm;
        Conversation conversation = bot.agent.conversation(Ids.conversation(channel(number)));
        conversation.send("x".repeat(limit - 16));
        assertThatThrownBy(() -> conversation.send("x".repeat(limit)))
                .isInstanceOf(RefusedException.class)
                .hasMessageContaining("up to " + limit + " bytes");
        assertThat(log.pool).hasSize(1);
    }

    @Test
    void aFileOverTheLimitIsRefusedBeforeAnyUpload() {
        FileAttachment file = FileAttachment.of("a.bin", "application/octet-stream", new byte[25_199_665]);
        assertThatThrownBy(() ->
                        bot.agent.conversation(Ids.conversation(channel(3))).send(file))
                .isInstanceOf(RefusedException.class)
                .hasMessageContaining("up to 25199664 bytes");
        assertThat(bot.network.calls).doesNotContain("CreateMediaStream");
    }

    @Test
    void aWebhookBodyIsReadUpTo16MiB() throws Exception {
        assertThat(bot.post(new byte[16 << 20]).status()).isEqualTo(400);
        assertThat(bot.post(new byte[(16 << 20) + 1]).status()).isEqualTo(413);
    }

    @Test
    void anEventOverTheLimitIsAnErrorAndTheNextIsHeard() throws Exception {
        SignedEvent fits = padded((1 << 20) - 100);
        assertThat(bot.post(call(4, padded(1 << 20), fits)).status()).isEqualTo(200);
        assertThat(bot.heard.take().id().value()).isEqualTo(fits.id());
        assertThat(bot.errors.take()).hasStackTraceContaining("reads up to 1048576");
    }

    @Test
    void theWebhookIsAnsweredHoweverLongAHandlerTakes() throws Exception {
        SignedEvent first = padded(1);
        SignedEvent second = padded(2);
        bot.turn.acquire();
        try {
            assertThat(bot.post(call(6, first)).status()).isEqualTo(200);
            assertThat(bot.post(call(6, second)).status()).isEqualTo(200);
        } finally {
            bot.turn.release();
        }
        assertThat(bot.heard.take().id().value()).isEqualTo(first.id());
        assertThat(bot.heard.take().id().value()).isEqualTo(second.id());
    }

    @Test
    void aLookUpGoesBack2000Miniblocks() {
        FakeTowns.Log log = bot.network.log(channel(5));
        MessageId tooOld = sealed(log);
        MessageId oldest = sealed(log);
        IntStream.range(0, 1999).forEach(i -> log.seal());
        log.snapshotAt = 2000;
        Pins pins = bot.agent.capability(Towns.NETWORK, Pins.class);
        pins.pin(oldest);
        assertThatThrownBy(() -> pins.pin(tooOld))
                .isInstanceOf(RefusedException.class)
                .hasMessageContaining("too far back");
        assertThat(log.pool).hasSize(1);
    }

    private static byte[] call(int channel, SignedEvent... events) {
        AppServiceRequest.Builder call = AppServiceRequest.newBuilder();
        call.getEventsBuilder()
                .addEventsBuilder()
                .getMessagesBuilder()
                .setStreamId(channel(channel).bytes())
                .addAllMessages(Stream.of(events).map(SignedEvent::envelope).toList());
        return call.build().toByteArray();
    }

    private static MessageId sealed(FakeTowns.Log log) {
        SignedEvent event = padded(0);
        log.pool.add(event.envelope());
        log.seal();
        return Ids.conversation(channel(5)).message(event.id());
    }

    private static SignedEvent padded(int bytes) {
        StreamEvent.Builder event = StreamEvent.newBuilder();
        event.getMemberPayloadBuilder().getPinBuilder().setEvent(ByteString.copyFrom(new byte[bytes]));
        return SIGNER.sign(event);
    }

    private static StreamId channel(int number) {
        return StreamId.parse("20" + Integer.toString(number).repeat(62));
    }
}
