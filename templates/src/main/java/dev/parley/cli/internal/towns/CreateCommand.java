package dev.parley.cli.internal.towns;

import dev.parley.cli.internal.env.EnvFile;
import dev.parley.cli.internal.env.Variables;
import dev.parley.cli.internal.shell.Consent;
import dev.parley.cli.internal.shell.Exit;
import dev.parley.cli.internal.shell.Failure;
import dev.parley.cli.internal.shell.Shell;
import dev.parley.core.ParleyException;
import dev.parley.core.settings.SettingsException;
import dev.parley.towns.registry.AppDraft;
import dev.parley.towns.registry.AppProfile;
import dev.parley.towns.registry.TownsApp;
import dev.parley.towns.space.Permission;
import dev.parley.wallet.Signer;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "create",
        description = {
            "Create a Towns app, and write its APP_PRIVATE_DATA and JWT_SECRET into .env.",
            "It needs a username, a description and an image's URL, and asks for them on a terminal.",
            "The owner's wallet pays the gas of one transaction. Its key is taken from TOWNS_OWNER_KEY, or asked for."
                    + " If a step fails, run the command again to go on from there."
        },
        footer = {
            "parley towns create",
            "parley towns create --env alpha --username dice --description 'Rolls dice' \\",
            "--image-url https://example.org/dice.png --yes"
        })
final class CreateCommand implements Callable<Integer> {
    static final String PRIVATE_DATA = "APP_PRIVATE_DATA";
    private static final String JWT_SECRET = "JWT_SECRET";
    private static final String DRAFT = "DRAFT";

    private final Shell shell;
    private final EnvFile env;
    /** Holds the bot's key from before the transaction until both variables are saved. */
    private final EnvFile drafts;

    @Option(
            names = "--env",
            paramLabel = "NAME",
            description = "omega, which is production and the default; alpha, beta or delta; or one of your own.")
    @Nullable
    String environment;

    @Mixin
    ProfileOptions fields = new ProfileOptions();

    @Option(
            names = "--permissions",
            paramLabel = "NAME",
            split = ",",
            description = "What it may do in a space: Read,Write,React by default. Also PinMessage, Redact, Invite,"
                    + " ModifyBanning, AddRemoveChannels and ModifySpaceSettings.")
    List<String> permissions = new ArrayList<>();

    @Mixin
    Consent consent = new Consent();

    @Option(names = "--json", description = "Print the result as JSON.")
    boolean json;

    record Created(String environment, String username, String botId, String appAddress, String owner) {}

    CreateCommand(Shell shell) {
        this.shell = shell;
        env = EnvFile.of(shell);
        drafts = new EnvFile(shell, shell.directory().resolve(".parley/towns-draft.env"));
    }

    @Override
    public Integer call() throws IOException {
        Optional<String> saved = Variables.text(drafts.read(), DRAFT);
        String text =
                saved.orElseGet(() -> usage(() -> AppDraft.generate(environment == null ? "omega" : environment)));
        try (AppDraft draft = open(text)) {
            boolean hasPrivateData = checkSettings(draft, saved.isPresent());
            List<String> rights = permissions.isEmpty()
                    ? List.of(Permission.READ, Permission.WRITE, Permission.REACT)
                    : usage(() -> permissions.stream().map(Permission::checked).toList());
            AppProfile profile = fields.complete(shell);
            Signer owner = OwnerKey.read(shell);
            if (draft.appAddress().isEmpty()) {
                consent.require(
                        shell,
                        "This creates an app on " + draft.environment() + " that may " + String.join(", ", rights)
                                + ". The wallet " + owner.address() + " pays the gas and owns it.");
            }
            if (saved.isEmpty()) {
                drafts.createDirectory();
                drafts.add(Map.of(DRAFT, text));
            }
            finish(draft, owner, profile, rights, hasPrivateData);
            report(new Created(
                    draft.environment(),
                    profile.get(AppProfile.Field.USERNAME).orElseThrow(),
                    draft.botId().toString(),
                    draft.appAddress().orElseThrow().toString(),
                    owner.address().toString()));
        }
        return Exit.OK.code();
    }

    private void finish(AppDraft draft, Signer owner, AppProfile profile, List<String> rights, boolean hasPrivateData)
            throws IOException {
        try {
            shell.note(draft.appAddress().isEmpty() ? "Creating the app's contract..." : "The app's contract exists.");
            String privateData = draft.deploy(owner, profile, rights);
            if (!hasPrivateData) {
                env.add(Map.of(PRIVATE_DATA, privateData));
            }
            shell.note("Registering the bot...");
            env.add(Map.of(JWT_SECRET, draft.register(owner, profile)));
        } catch (ParleyException | Failure | IOException e) {
            shell.note("The bot's key is saved in " + drafts.path() + ". Run this again to go on.");
            throw e;
        }
        Files.delete(drafts.path());
    }

    /**
     * Returns whether {@code APP_PRIVATE_DATA} is saved already. Going on gives the app a new secret, so that must
     * never happen to a bot that has one, or that is not the draft's.
     */
    private boolean checkSettings(AppDraft draft, boolean resuming) throws IOException {
        if (environment != null && !environment.equals(draft.environment())) {
            throw new Failure(
                    Exit.USAGE,
                    "An app on " + draft.environment() + " is half made. Finish it without --env, or give it up by"
                            + " deleting " + drafts.path());
        }
        boolean isDrafts = resuming && env.origin(PRIVATE_DATA).isPresent() && isSameBot(draft);
        if (isDrafts && env.origin(JWT_SECRET).isPresent()) {
            Files.delete(drafts.path());
        }
        List<String> needed = isDrafts ? List.of(JWT_SECRET) : List.of(PRIVATE_DATA, JWT_SECRET);
        for (String name : needed) {
            Optional<String> origin = env.origin(name);
            if (origin.isPresent()) {
                throw new Failure(
                        Exit.SETUP,
                        name + " is set in " + origin.get() + ", so this bot has an app already. For another, run this"
                                + " in another directory or remove the variable.");
            }
        }
        env.rehearse(needed);
        return isDrafts;
    }

    private boolean isSameBot(AppDraft draft) {
        try (TownsApp app = TownsApp.open(shell.settings())) {
            return app.botId().equals(draft.botId());
        }
    }

    private AppDraft open(String text) {
        try {
            return AppDraft.open(text, shell.settings());
        } catch (IllegalArgumentException e) {
            throw new Failure(Exit.SETUP, drafts.path() + " is damaged. Delete it to start anew.", e);
        } catch (SettingsException e) {
            if (e.problems().stream().anyMatch(problem -> problem.contains("_URL is not set"))) {
                shell.note("Only omega, alpha, beta and delta have known URLs. Production is omega.");
            }
            throw e;
        }
    }

    private void report(Created app) throws IOException {
        if (json) {
            shell.printJson(app);
        } else {
            shell.print("Created @" + app.username() + " on " + app.environment() + ".");
            shell.printTable(List.of(
                    List.of("Bot", app.botId()), List.of("App", app.appAddress()), List.of("Owner", app.owner())));
        }
        shell.note("APP_PRIVATE_DATA and JWT_SECRET are in .env. Keep a copy in a safe place.");
        shell.note("Start the bot, then: parley towns setup https://<its host>/webhook");
        env.warnIfExposed();
        if (Variables.has(env.read(), OwnerKey.VARIABLE)) {
            shell.warn("Take " + OwnerKey.VARIABLE + " out of .env. The bot does not need it.");
        }
    }

    private static <T> T usage(Supplier<T> reading) {
        try {
            return reading.get();
        } catch (IllegalArgumentException e) {
            throw new Failure(Exit.USAGE, String.valueOf(e.getMessage()), e);
        }
    }
}
