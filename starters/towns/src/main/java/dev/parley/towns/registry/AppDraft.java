package dev.parley.towns.registry;

import static java.nio.charset.StandardCharsets.US_ASCII;

import com.google.protobuf.InvalidProtocolBufferException;
import dev.parley.core.Address;
import dev.parley.core.ParleyException;
import dev.parley.core.RefusedException;
import dev.parley.core.UnavailableException;
import dev.parley.core.settings.MalformedValueException;
import dev.parley.core.settings.Settings;
import dev.parley.core.wallet.Receipt;
import dev.parley.towns.internal.Clients;
import dev.parley.towns.internal.crypto.Bytes;
import dev.parley.towns.internal.crypto.NewDevice;
import dev.parley.towns.internal.proto.AppPrivateData;
import dev.parley.towns.internal.protocol.Credentials;
import dev.parley.towns.internal.protocol.Ids;
import dev.parley.towns.internal.rpc.RegistryAdmin;
import dev.parley.towns.internal.rpc.RpcException;
import dev.parley.towns.space.Permission;
import dev.parley.wallet.Abi;
import dev.parley.wallet.Signer;
import dev.parley.wallet.account.WalletOptions;
import dev.parley.wallet.account.Wallets;
import java.time.Duration;
import java.util.Arrays;
import java.util.Base64;
import java.util.Collection;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * Creates a Towns app in steps. Save what each step returns before the next. After a failure, open the same draft and
 * take the steps again: what is done is not paid for twice. Not thread-safe.
 *
 * <pre>{@code
 * String saved = AppDraft.generate("omega");
 * try (AppDraft draft = AppDraft.open(saved, settings)) {
 *     String privateData = draft.deploy(owner, profile, List.of(Permission.READ, Permission.WRITE));
 *     String jwtSecret = draft.register(owner, profile);
 * }
 * }</pre>
 */
public final class AppDraft implements AutoCloseable {
    private static final String PREFIX = "towns-draft-";
    private static final String CREATE = "createApp((string,bytes32[],address,uint256,uint48))";
    private static final String CREATED = "AppCreated(address indexed app, bytes32 indexed uid, address indexed owner)";
    private static final Duration LONGEST_ACCESS = Duration.ofDays(365);
    private static final int TRIES_FOR_A_LAGGING_NODE = 6;
    private static final Duration PAUSE = Duration.ofSeconds(2);

    private final AppPrivateData data;
    private final Clients clients;
    private @Nullable Address contract;

    private AppDraft(AppPrivateData data, Clients clients) {
        this.data = data;
        this.clients = clients;
    }

    /**
     * Returns a new bot's key and encryption device, as one line of text that is a secret. It contacts nothing.
     *
     * @param environment {@code omega} for production, or another name such as {@code alpha} or {@code local_dev}
     */
    public static String generate(String environment) {
        if (!environment.matches("[a-z0-9_-]{1,32}")) {
            throw new IllegalArgumentException("A Towns environment has a lower-case name, such as omega.");
        }
        return encode(
                PREFIX,
                AppPrivateData.newBuilder()
                        .setPrivateKey("0x" + HexFormat.of().formatHex(Bytes.random(32)))
                        .setEncryptionDevice(NewDevice.generate())
                        .setEnv(environment));
    }

    /**
     * Reads what {@link #generate} returned, and the URLs that a bot would use. It contacts nothing.
     *
     * @throws IllegalArgumentException if the text is no draft. A finished bot's credentials are none
     */
    public static AppDraft open(String draft, Settings settings) {
        String encoded = draft.startsWith(PREFIX) ? draft.substring(PREFIX.length()) : "";
        try {
            Credentials.parse(encoded);
            AppPrivateData data = AppPrivateData.parseFrom(Base64.getDecoder().decode(encoded));
            return new AppDraft(data, Clients.withPrivateData(encoded, settings));
        } catch (MalformedValueException | InvalidProtocolBufferException e) {
            throw new IllegalArgumentException("That is not the draft of a Towns app, or it is damaged.", e);
        }
    }

    /** Returns the bot's user id, which is the address of its key. */
    public Address botId() {
        return clients.credentials().botId();
    }

    /** Returns the name that {@link #generate} was given. */
    public String environment() {
        return data.getEnv();
    }

    /** Returns the app's contract, if the chain has it yet. */
    public Optional<Address> appAddress() {
        if (contract == null) {
            contract = clients.contract().orElse(null);
        }
        return Optional.ofNullable(contract);
    }

    /**
     * Creates the app's contract, unless it exists, in one transaction for which the owner pays the gas. First it
     * checks that the registry takes the owner's login and that the username is free. The app is free to install.
     *
     * @param permissions what the bot may do in a space that installs it: one or more of {@link Permission}
     * @return the value of {@code APP_PRIVATE_DATA}
     * @throws IllegalArgumentException if the profile lacks a required field, or a permission is unknown
     */
    public String deploy(Signer owner, AppProfile profile, Collection<String> permissions) {
        String username = checked(profile);
        List<byte[]> words = permissions.stream()
                .distinct()
                .map(name -> Arrays.copyOf(Permission.checked(name).getBytes(US_ASCII), 32))
                .toList();
        if (words.isEmpty()) {
            throw new IllegalArgumentException("An app needs at least one permission.");
        }
        Address app = appAddress().orElseGet(() -> createContract(owner, username, words));
        contract = app;
        return encode("towns-bot-", data.toBuilder().setAppAddress(Ids.bytes(app)));
    }

    /**
     * Creates the bot's account on the nodes and its entry at the registry. If it has an entry, that gets a new secret,
     * since the registry tells each secret only once.
     *
     * @return the value of {@code JWT_SECRET}
     * @throws IllegalStateException before {@link #deploy}
     */
    public String register(Signer owner, AppProfile profile) {
        String username = checked(profile);
        createStreams(appAddress().orElseThrow(() -> new IllegalStateException("The app is not deployed yet")));
        RegistryAdmin registry = clients.registry(owner);
        byte[] secret;
        try {
            secret = registry.register(owner.address(), profile.toMetadata());
        } catch (RpcException e) {
            if (e.code() != RpcException.ALREADY_EXISTS) {
                throw e;
            }
            secret = replaceSecret(registry, username);
        }
        return Base64.getEncoder().encodeToString(secret);
    }

    @Override
    public void close() {
        clients.close();
    }

    private Address createContract(Signer owner, String username, List<byte[]> permissions) {
        if (!clients.registry(owner).isFree(username)) {
            throw new RefusedException(
                    RefusedException.Reason.INVALID, "Another bot has the username " + username + ". Choose another.");
        }
        WalletOptions.Builder options = WalletOptions.builder().signer(owner).rpcUrls(clients.baseRpc());
        clients.expectedChain().ifPresent(options::chainId);
        try (Wallets.Standalone wallet = Wallets.open(options.build())) {
            Object parameters = List.of(username, permissions, botId(), 0, LONGEST_ACCESS.toSeconds());
            Receipt receipt = wallet.write(clients.appRegistry(), CREATE, parameters);
            return Abi.events(receipt, clients.appRegistry(), CREATED).stream()
                    .map(event -> event.address(0))
                    .findFirst()
                    .or(clients::contract)
                    .orElseThrow(() -> new UnavailableException(
                            "The transaction " + receipt.hash() + " is in a block, but the chain shows no app yet."));
        }
    }

    /** A node looks for the contract itself, and its view of the chain may be some blocks old. */
    private void createStreams(Address app) {
        AccountStreams streams = new AccountStreams(clients.credentials(), clients.node());
        for (int tries = 1; ; tries++) {
            try {
                streams.create(app);
                return;
            } catch (RpcException e) {
                if (e.code() != RpcException.PERMISSION_DENIED || tries == TRIES_FOR_A_LAGGING_NODE) {
                    throw e;
                }
                LockSupport.parkNanos(PAUSE.toNanos());
            }
        }
    }

    /** The registry gives one error for an app that it has and for a username that another has taken. */
    private static byte[] replaceSecret(RegistryAdmin registry, String username) {
        try {
            return registry.rotateSecret();
        } catch (ParleyException e) {
            throw new ParleyException(
                    "Another bot has taken the username " + username + ", or another wallet registered this one. "
                            + e.getMessage(),
                    e);
        }
    }

    /** Returns the username of a profile that is complete. */
    private static String checked(AppProfile profile) {
        for (AppProfile.Field field : AppProfile.Field.values()) {
            if (field.isRequired() && profile.get(field).isEmpty()) {
                throw new IllegalArgumentException("The profile of a new app needs " + field);
            }
        }
        return profile.get(AppProfile.Field.USERNAME).orElseThrow();
    }

    private static String encode(String prefix, AppPrivateData.Builder data) {
        return prefix + Base64.getEncoder().encodeToString(data.build().toByteArray());
    }
}
