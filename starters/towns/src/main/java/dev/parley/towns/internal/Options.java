package dev.parley.towns.internal;

import dev.parley.towns.account.Identity;
import java.time.Duration;

/** What {@code Towns.Builder} collects. */
public record Options(String webhookPath, Identity identity, Duration clockSkew) {
    public static final Options DEFAULT =
            new Options("/webhook", Identity.builder().build(), Duration.ofSeconds(30));
}
