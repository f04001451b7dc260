package dev.parley.towns.internal;

import dev.parley.core.Address;
import dev.parley.core.settings.MalformedValueException;
import dev.parley.core.settings.Setting;
import dev.parley.core.settings.Settings;
import dev.parley.core.settings.SettingsException;
import dev.parley.server.Downloader;
import dev.parley.server.Jwt;
import dev.parley.towns.internal.onchain.Contracts;
import dev.parley.towns.internal.protocol.Credentials;
import dev.parley.towns.internal.protocol.Deployment;
import dev.parley.towns.internal.protocol.Ids;
import dev.parley.towns.internal.rpc.Chain;
import dev.parley.towns.internal.rpc.Http;
import java.net.URI;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The settings and options of one bot, read and checked.
 *
 * @param nodeUrls the nodes to use; if there are none, they are listed from the River chain
 */
record Config(
        Credentials credentials,
        Jwt jwt,
        Options options,
        List<String> nodeUrls,
        URI registryUrl,
        Optional<URI> riverRpc,
        Address riverRegistry,
        Optional<URI> baseRpc,
        Address appRegistry,
        Contracts contracts,
        Duration catchUpAge,
        Duration catchUpInterval,
        Downloader downloader) {

    private static final String FROM_PORTAL = "the whole value from the Towns developer portal, on one line";

    static final Setting<Credentials> PRIVATE_DATA = Setting.of("APP_PRIVATE_DATA", FROM_PORTAL, Credentials::parse);
    static final Setting<byte[]> JWT_SECRET = Setting.of("JWT_SECRET", FROM_PORTAL, Credentials::parseJwtSecret);

    private static final Setting<List<String>> NODE_URL =
            Setting.of("TOWNS_NODE_URL", "a node's URL, or several with commas between them", Config::urls);
    private static final Setting<URI> REGISTRY_URL = Setting.url("TOWNS_APP_REGISTRY_URL");
    private static final Setting<Optional<URI>> RIVER_RPC =
            Setting.url("RIVER_RPC_URL").optional();
    static final Setting<Optional<URI>> BASE_RPC = Setting.of(
                    "BASE_RPC_URL",
                    "a URL, or several with commas between them",
                    text -> URI.create(urls(text).get(0)))
            .optional();
    private static final Setting<Optional<Address>> RIVER_REGISTRY =
            Contracts.setting("RIVER_ADDRESSES_RIVER_REGISTRY");
    static final Setting<Optional<Address>> APP_REGISTRY = Contracts.setting("BASE_ADDRESSES_APP_REGISTRY");
    private static final Setting<Duration> AGE =
            Setting.duration("TOWNS_CATCH_UP_AGE").orElse(Duration.ofDays(1));
    private static final Setting<Duration> INTERVAL =
            Setting.duration("TOWNS_CATCH_UP_INTERVAL").orElse(Duration.ofMinutes(1));

    static Config read(Settings settings, Options options) {
        Optional<Credentials> readable = valueIfGood(settings, PRIVATE_DATA);
        Optional<Deployment> deployment = readable.map(Credentials::environment).flatMap(Deployment::named);
        // An environment that Towns does not publish must never fall back on the public services.
        boolean needsUrls = readable.isPresent() && deployment.isEmpty();
        Setting<List<String>> nodes = needsUrls && !settings.has(RIVER_RPC) ? NODE_URL : NODE_URL.orElse(List.of());
        List<String> problems = new ArrayList<>();
        try {
            settings.check(
                    PRIVATE_DATA,
                    JWT_SECRET,
                    nodes,
                    needsUrls ? REGISTRY_URL : REGISTRY_URL.optional(),
                    RIVER_RPC,
                    BASE_RPC,
                    RIVER_REGISTRY,
                    APP_REGISTRY,
                    Contracts.SPACE_FACTORY,
                    Contracts.ACCOUNT_MODULES,
                    AGE,
                    INTERVAL,
                    Downloader.ALLOW_PRIVATE_URLS);
        } catch (SettingsException e) {
            problems.addAll(e.problems());
        }
        // The agent knows an event that it has seen for three days, so an older one could be handled twice.
        checkRange(settings, AGE, Duration.ZERO, Duration.ofDays(3), "at most 3d", problems);
        checkRange(settings, INTERVAL, Duration.ofSeconds(1), Duration.ofDays(1), "from 1s to 1d", problems);
        if (!problems.isEmpty()) {
            throw new SettingsException(problems);
        }
        Credentials credentials = readable.orElseThrow();
        return new Config(
                credentials,
                Jwt.builder()
                        .secret(settings.get(JWT_SECRET))
                        .audience(HexFormat.of().formatHex(credentials.botId().toBytes()))
                        .clockSkew(options.clockSkew())
                        .build(),
                options,
                settings.get(nodes),
                settings.get(REGISTRY_URL.optional())
                        .or(() -> deployment.map(Deployment::registryService))
                        .orElseThrow(),
                settings.get(RIVER_RPC).or(() -> deployment.map(Deployment::riverRpc)),
                settings.get(RIVER_REGISTRY)
                        .or(() -> deployment.map(Deployment::riverRegistry))
                        .orElse(Ids.NO_ADDRESS),
                settings.get(BASE_RPC).or(() -> deployment.map(Deployment::baseRpc)),
                settings.get(APP_REGISTRY)
                        .or(() -> deployment.map(Deployment::appRegistry))
                        .orElse(Ids.NO_ADDRESS),
                Contracts.read(settings, credentials.environment()),
                settings.get(AGE),
                settings.get(INTERVAL),
                Downloader.fromSettings(settings));
    }

    List<String> listNodes(Http http) {
        if (!nodeUrls.isEmpty()) {
            return nodeUrls;
        }
        List<String> nodes = new ArrayList<>(new Chain(http, riverRpc.orElseThrow()).nodes(riverRegistry));
        Collections.shuffle(nodes);
        return nodes;
    }

    /** The URLs may hold API keys. */
    @Override
    public String toString() {
        return "Config[for " + credentials.botId() + "]";
    }

    private static <T> Optional<T> valueIfGood(Settings settings, Setting<T> setting) {
        try {
            return Optional.of(settings.get(setting));
        } catch (SettingsException reportedWithTheOthers) {
            return Optional.empty();
        }
    }

    private static void checkRange(
            Settings settings,
            Setting<Duration> setting,
            Duration least,
            Duration most,
            String range,
            List<String> problems) {
        valueIfGood(settings, setting)
                .filter(value -> value.compareTo(least) < 0 || value.compareTo(most) > 0)
                .ifPresent(value -> problems.add(setting.name() + " is out of range. It should be " + range + "."));
    }

    private static List<String> urls(String text) {
        List<String> urls = Stream.of(text.split(",", -1)).map(String::strip).toList();
        if (!urls.stream().allMatch(Http::isUrl)) {
            throw new MalformedValueException("a URL in it does not start with http:// or https:// and a host");
        }
        return urls;
    }
}
