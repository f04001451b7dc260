package dev.parley.towns;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.parley.core.Agent;
import dev.parley.core.event.Event;
import dev.parley.core.http.Request;
import dev.parley.core.http.Response;
import dev.parley.core.settings.Settings;
import dev.parley.towns.internal.FakeTowns;
import dev.parley.towns.internal.Vectors;
import dev.parley.towns.internal.protocol.Credentials;
import dev.parley.towns.stream.TownsEvent;
import java.io.IOException;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.time.Instant;
import java.util.Base64;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/** A real agent with the credentials of the vectors, in front of a fake network. It collects what it hears. */
final class VectorBot implements AutoCloseable {
    static final Credentials ALICE = Vectors.credentials("alice");
    static final Credentials BOT = Vectors.credentials("bot");

    private static final String SECRET =
            Vectors.load("credentials").get("jwtSecret").asText();

    final FakeTowns network = new FakeTowns();
    final BlockingQueue<Event> heard = new LinkedBlockingQueue<>();
    final BlockingQueue<Throwable> errors = new LinkedBlockingQueue<>();
    /** The listener waits for this, so a test can keep it from finishing. */
    final Semaphore turn = new Semaphore(1);

    final Agent agent;

    VectorBot(Path directory, Towns.Builder options) throws IOException {
        Settings settings = Settings.of(Map.of(
                "APP_PRIVATE_DATA", Vectors.privateData("bot"),
                "JWT_SECRET", SECRET,
                "TOWNS_NODE_URL", network.url(),
                "TOWNS_APP_REGISTRY_URL", network.url(),
                "PARLEY_DATA_DIR", directory.toString()));
        agent = Agent.builder()
                .settings(settings)
                .network(options.build())
                .embedded()
                .build();
        agent.onUnhandledError((error, event) -> errors.add(error));
        agent.withoutHelp();
        agent.withoutSuggestions();
        agent.onRaw(TownsEvent.class, (ctx, raw) -> {
            turn.acquire();
            heard.add(ctx.event());
            turn.release();
        });
        agent.command("sum", "Add numbers", ctx -> {});
        agent.command("draw", "Draw a picture", ctx -> {});
        agent.start();
    }

    /** Calls the webhook with a token that is good now, which the recorded ones need not be. */
    Response post(byte[] body) throws GeneralSecurityException {
        long expiry = Instant.now().getEpochSecond() + 60;
        String claims = "{\"aud\":\"" + BOT.botId().toLowerCase().substring(2) + "\",\"exp\":" + expiry + "}";
        String signed = base64("{\"alg\":\"HS256\"}".getBytes(UTF_8)) + "." + base64(claims.getBytes(UTF_8));
        Mac mac = Mac.getInstance("HmacSHA256");
        mac.init(new SecretKeySpec(Credentials.parseJwtSecret(SECRET), "HmacSHA256"));
        String token = signed + "." + base64(mac.doFinal(signed.getBytes(UTF_8)));
        return agent.http().apply(Request.of("POST", "/webhook", Map.of("Authorization", "Bearer " + token), body));
    }

    @Override
    public void close() {
        agent.stop();
        network.close();
    }

    private static String base64(byte[] bytes) {
        return Base64.getUrlEncoder().withoutPadding().encodeToString(bytes);
    }
}
