package dev.parley.core.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.parley.core.Attribute;
import dev.parley.core.Context;
import dev.parley.core.Conversation;
import dev.parley.core.ConversationId;
import dev.parley.core.MessageId;
import dev.parley.core.Network;
import dev.parley.core.UserId;
import dev.parley.core.command.CommandDescription;
import dev.parley.core.command.IntentResult;
import dev.parley.core.content.Content;
import dev.parley.core.content.Mention;
import dev.parley.core.content.Outgoing;
import dev.parley.core.content.ReactionContent;
import dev.parley.core.content.Text;
import dev.parley.core.dialog.Dialog;
import dev.parley.core.dialog.Prompt;
import dev.parley.core.event.Command;
import dev.parley.core.event.Edit;
import dev.parley.core.event.Event;
import dev.parley.core.event.Message;
import dev.parley.core.event.Reaction;
import dev.parley.core.event.Tip;
import dev.parley.core.internal.command.CommandContext;
import dev.parley.core.internal.command.CommandSet;
import dev.parley.core.internal.command.Intent;
import dev.parley.core.internal.event.Draft;
import dev.parley.core.internal.event.Header;
import dev.parley.core.internal.job.JobEvent;
import dev.parley.core.internal.job.JournalledJobs;
import dev.parley.core.internal.job.Origin;
import dev.parley.core.internal.journal.Run;
import dev.parley.core.internal.journal.SeededRandom;
import dev.parley.core.internal.journal.Steps;
import dev.parley.core.internal.json.Json;
import dev.parley.core.internal.state.JournalledState;
import dev.parley.core.internal.trace.TracedSteps;
import dev.parley.core.internal.trace.Tracer;
import dev.parley.core.internal.words.CommandLine;
import dev.parley.core.job.Jobs;
import dev.parley.core.state.EventState;
import dev.parley.core.transport.Observer;
import dev.parley.core.wallet.Wallet;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The {@link Context} of one event in one run. */
public final class EventContext implements CommandContext {
    private static final int MAX_INTENT_DEPTH = 8;

    private final Event event;
    private final Services services;
    private final Run run;
    private final Map<Attribute<?>, Object> attributes = new ConcurrentHashMap<>(0);
    private final @Nullable MessageId subject;
    private final @Nullable Intent intent;
    private final int depth;
    /** The errors that commands run from this event have left unhandled. */
    private final List<Throwable> intentErrors;

    private @Nullable RandomGenerator random;

    EventContext(Event event, String account, Services services, Run run) {
        this.event = event;
        this.services = services;
        this.run = run;
        this.subject = subjectOf(event);
        this.intent = null;
        this.depth = 0;
        this.intentErrors = new ArrayList<>(0);
        run.identify(() -> account + " " + event.id());
    }

    private EventContext(EventContext outer, Event event, @Nullable MessageId subject, Intent intent) {
        this.event = event;
        this.services = outer.services;
        this.run = outer.run;
        this.subject = subject;
        this.intent = intent;
        this.depth = outer.depth + 1;
        this.intentErrors = outer.intentErrors;
        attributes.putAll(outer.attributes);
    }

    /** Returns what stands behind a context that the agent handed out. */
    public static EventContext of(Context<?> ctx) {
        return (EventContext) ctx;
    }

    @Override
    public EventContext nested(Command command, @Nullable MessageId about, Intent run) {
        if (depth == MAX_INTENT_DEPTH) {
            throw new IllegalStateException("Commands have run one another eight deep. Look for a loop in ctx.intent");
        }
        return new EventContext(this, command, about, run);
    }

    /** Runs the event through the bot, and returns the errors that nothing handled. */
    List<Throwable> dispatch(boolean toRawListeners) {
        List<Throwable> errors = services.bot().dispatch(this, toRawListeners);
        return intentErrors.isEmpty()
                ? errors
                : Stream.concat(intentErrors.stream(), errors.stream()).toList();
    }

    @Override
    public @Nullable Intent intent() {
        return intent;
    }

    @Override
    public Origin origin() {
        return Origin.of(event, subject);
    }

    public Bot bot() {
        return services.bot();
    }

    /** Throws if the run has been called off. */
    public void checkLive() {
        run.checkLive();
    }

    @Override
    public Event event() {
        return event;
    }

    @Override
    public Conversation conversation(ConversationId id) {
        return new JournalledConversation(id, services::networks, this::steps, this::sent);
    }

    @Override
    public MessageId send(Content content) {
        return post(inPlace(content));
    }

    @Override
    public MessageId reply(Content content) {
        Outgoing message = inPlace(content);
        return post(
                subject().map(subject -> toAuthor(message.replyingTo(subject))).orElse(message));
    }

    @Override
    public MessageId replyInThread(Content content) {
        Outgoing message = Outgoing.to(event.conversation(), content);
        return post(event.thread()
                .or(this::subject)
                .map(root -> toAuthor(message.inThread(root)))
                .orElse(message));
    }

    @Override
    public MessageId react(String emoji) {
        MessageId subject = subject()
                .orElseThrow(() -> new IllegalStateException(
                        event + " is about no message. Name one with ctx.react(message, emoji)"));
        return post(toAuthor(inPlace(ReactionContent.add(subject, emoji))));
    }

    @Override
    public Text mention(UserId user, String text) {
        String mention = services.networks().mentionText(user, this::steps);
        return Text.of(text.isEmpty() ? mention : mention + " " + text).mentioning(Mention.of(user));
    }

    @Override
    public <C> C capability(Class<C> type) {
        return services.networks().capability(event.network(), type, this::steps);
    }

    @Override
    public MessageId ask(Prompt<?> prompt) {
        return bot().prompts().ask(this, prompt);
    }

    @Override
    public void start(Dialog<?> dialog) {
        services.bot().dialogs().start(this, dialog);
    }

    @Override
    public IntentResult intent(String commandLine) {
        return runIntent(commandLine, new Intent(null));
    }

    @Override
    public IntentResult intent(String command, Map<String, ?> arguments) {
        Map<String, List<String>> texts = Intent.textsOf(arguments);
        return runIntent(services.bot().commands().lineOf(command, texts), new Intent(texts));
    }

    @Override
    public List<CommandDescription> commands() {
        return services.bot().commands().descriptions();
    }

    private IntentResult runIntent(String text, Intent result) {
        CommandSet commands = services.bot().commands();
        CommandLine line = CommandLine.of(text);
        Header header = new Header(
                event.id(), sender(), event.time(), event.isDm(), event.thread().orElse(null), null);
        List<Mention> mentions = event instanceof Message message ? message.mentions() : List.of();
        Command command = Draft.commandFromCode(header, commands.recognise(line).orElse(line), mentions);
        if (commands.find(command).isEmpty()) {
            Intent.reach(result, IntentResult.Outcome.UNKNOWN);
        } else {
            intentErrors.addAll(services.bot().dispatch(nested(command, subject, result), false));
        }
        return result;
    }

    @Override
    @SuppressWarnings("unchecked") // set() lets in only values of the key's type
    public <T> Optional<T> get(Attribute<T> key) {
        return Optional.ofNullable((T) attributes.get(key));
    }

    @Override
    public <T> void set(Attribute<T> key, T value) {
        attributes.put(key, value);
    }

    @Override
    public EventState state() {
        return new JournalledState(services::values, this::steps).about(event);
    }

    @Override
    public Jobs jobs() {
        return new JournalledJobs(services::jobQueue, this::steps, origin());
    }

    @Override
    public Wallet wallet(Network network) {
        return services.wallets().wallet(network, this::steps);
    }

    @Override
    public Instant now() {
        byte[] time = steps().remember(
                        "now",
                        () -> services.options().clock().instant().toString().getBytes(UTF_8));
        return Instant.parse(new String(time, UTF_8));
    }

    @Override
    public RandomGenerator random() {
        if (random == null) {
            random = new SeededRandom(steps().remember("random", SeededRandom::newSeed));
        }
        return random;
    }

    @Override
    public <T> T once(String name, Class<T> type, Action<T> action) {
        Supplier<byte[]> once = () -> run.once(name, key -> Json.write(action.run(key)));
        Tracer tracer = bot().tracer();
        return Json.read(
                tracer == null ? once.get() : tracer.step(Observer.Kind.EFFECT, "once " + name, "", once), type);
    }

    private Steps steps() {
        return TracedSteps.of(run, bot().tracer());
    }

    private MessageId post(Outgoing message) {
        return conversation(message.conversation()).send(message);
    }

    private void sent(Outgoing message) {
        if (intent != null) {
            intent.sent(message);
        }
    }

    private Outgoing inPlace(Content content) {
        Outgoing message = Outgoing.to(event.conversation(), content);
        return event.thread().map(message::inThread).orElse(message);
    }

    private Outgoing toAuthor(Outgoing message) {
        if (event instanceof Tip tip) {
            return message.addressing(tip.recipient());
        }
        boolean senderWroteIt = event instanceof Message || event instanceof Edit;
        return senderWroteIt ? message.addressing(event.sender()) : message;
    }

    private Optional<MessageId> subject() {
        return Optional.ofNullable(subject);
    }

    /** Returns the message that the event is, or is about. */
    private static @Nullable MessageId subjectOf(Event event) {
        if (event instanceof Message) {
            return event.id();
        } else if (event instanceof Reaction reaction) {
            return reaction.target();
        } else if (event instanceof Edit edit) {
            return edit.target();
        } else if (event instanceof Tip tip) {
            return tip.target();
        }
        return event instanceof JobEvent job ? job.subject().orElse(null) : null;
    }

    @Override
    public String toString() {
        return "Context[" + event + "]";
    }
}
