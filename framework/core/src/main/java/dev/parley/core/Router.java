package dev.parley.core;

import static java.util.Objects.requireNonNull;

import dev.parley.codecs.ContentCodec;
import dev.parley.core.command.CommandOptions;
import dev.parley.core.dialog.Dialog;
import dev.parley.core.dialog.PromptType;
import dev.parley.core.event.Command;
import dev.parley.core.event.ConversationStarted;
import dev.parley.core.event.CustomMessage;
import dev.parley.core.event.Deletion;
import dev.parley.core.event.Edit;
import dev.parley.core.event.Event;
import dev.parley.core.event.FormResponse;
import dev.parley.core.event.GroupUpdate;
import dev.parley.core.event.MemberJoined;
import dev.parley.core.event.MemberLeft;
import dev.parley.core.event.Message;
import dev.parley.core.event.Reaction;
import dev.parley.core.event.SignatureResponse;
import dev.parley.core.event.TextMessage;
import dev.parley.core.event.Tip;
import dev.parley.core.event.TransactionResponse;
import dev.parley.core.event.UnknownMessage;
import dev.parley.core.internal.EventContext;
import dev.parley.core.internal.command.Declaration;
import dev.parley.core.internal.dialog.Prompts;
import dev.parley.core.internal.dialog.Script;
import dev.parley.core.internal.routing.JobDeclaration;
import dev.parley.core.internal.routing.Table;
import dev.parley.core.job.Job;
import dev.parley.core.job.JobType;
import dev.parley.core.job.Jobs;
import java.time.ZoneId;
import java.util.function.Function;

/**
 * Middleware, listeners and error handlers that belong together. An event goes through the router's middleware, then to
 * each matching listener and nested router in the order in which they were added. An {@link Agent} is the outermost
 * router. Everything is added before the agent starts.
 */
public class Router {
    final Table table = new Table();

    /** Makes an empty router, to be nested with {@link #use(Router)}. */
    public Router() {}

    /** Lets only events that pass the filter into this router. Several filters must all pass. */
    public final Router when(Filter filter) {
        table.restrict(filter);
        return this;
    }

    /** Adds middleware, which runs before all of this router's listeners, wherever they were added. */
    public final void use(Middleware middleware) {
        table.middleware().use(middleware);
    }

    /** Nests a router. Errors that it does not handle come to this one's error chain. */
    public final void use(Router router) {
        table.nest(router.table);
    }

    /** Returns the chain that hears what this router's middleware, filters and listeners throw. */
    public final Chain<ErrorMiddleware> errors() {
        return table.errors();
    }

    /** Adds error middleware that handles errors of one class and passes the others on. */
    public final <X extends Throwable> void onError(Class<X> type, ErrorHandler<X> handler) {
        table.errors().use((error, ctx, next) -> {
            if (type.isInstance(error)) {
                handler.handle(type.cast(error), ctx);
            } else {
                next.pass(error);
            }
        });
    }

    /**
     * Adds a slash command that reads its own arguments. It is published where the network has a list of commands.
     *
     * @param name a letter, then up to 31 letters, digits and underscores, matched in any letter case. A second such word
     *     makes it a subcommand, as in {@code "admin ban"}
     * @param description 1 to 256 bytes
     */
    public final CommandOptions command(String name, String description, Handler<Command> handler) {
        requireNonNull(handler);
        return table.declare(new Declaration(name, description, null, (ctx, event) -> handler.handle(ctx)));
    }

    /**
     * Adds a slash command whose parameters are the components of a record. A mistake gets one reply that names every
     * problem and ends with the usage line; so does an {@link IllegalArgumentException} from the record's constructor.
     * A record that cannot work stops the start. See {@link dev.parley.core.command} for the annotations.
     */
    public final <A extends Record> CommandOptions command(
            String name, String description, Class<A> arguments, ValueHandler<Command, A> handler) {
        requireNonNull(handler);
        return table.declare(new Declaration(
                name, description, arguments, (ctx, value) -> handler.handle(ctx, arguments.cast(value))));
    }

    /**
     * Lets commands, forms and dialogs anywhere in the bot have parameters of one more type.
     *
     * @param expected completes "must be ...", such as {@code "a colour like #ff0000"}
     * @param converter throws for a text that does not fit
     */
    public final <T> void converter(Class<T> type, String expected, Function<String, T> converter) {
        table.addValueType(types -> types.add(type, expected, converter));
    }

    /** Lets users name one more token in a {@link Token} or an {@link Amount}. ETH and USDC are known already. */
    public final void token(Token token) {
        table.addValueType(types -> types.add(token));
    }

    /** Takes the answers to the prompts of one type, which {@link Context#ask} sends. */
    public final <T> void onAnswer(PromptType<T> type, ValueHandler<FormResponse, T> handler) {
        table.listen(
                FormResponse.class,
                response -> Prompts.answers(type, response),
                Filters.any(),
                ctx -> EventContext.of(ctx).bot().prompts().answer(ctx, type, handler));
        table.declare(type);
    }

    /** Declares a dialog that fills a record, for {@link Context#start}. Its name is stored with each one under way. */
    public final <T extends Record> Dialog.Builder<T> dialog(String name, Class<T> answers) {
        Script<T> script = new Script<>(name, answers);
        table.declare(script);
        return script;
    }

    /** Listens for events of any type; {@code Event.class} gets them all. */
    public final <E extends Event> Registration on(Class<E> type, Handler<E> handler) {
        return on(type, Filters.any(), handler);
    }

    public final <E extends Event> Registration on(Class<E> type, Filter filter, Handler<E> handler) {
        return table.listen(type, event -> true, filter, handler);
    }

    /** Registers a codec and listens for its content. */
    public final <T> Registration on(ContentCodec<T> codec, Handler<CustomMessage<T>> handler) {
        return on(codec, Filters.any(), handler);
    }

    public final <T> Registration on(ContentCodec<T> codec, Filter filter, Handler<CustomMessage<T>> handler) {
        return table.listen(codec, filter, handler);
    }

    /** Listens for all that a network delivers, in the network's own form. Each starter names its raw type. */
    public final <R> Registration onRaw(Class<R> type, ValueHandler<Event, R> handler) {
        return onRaw(type, Filters.any(), handler);
    }

    public final <R> Registration onRaw(Class<R> type, Filter filter, ValueHandler<Event, R> handler) {
        return table.listenRaw(type, filter, handler);
    }

    /** Says what jobs of a type do. */
    public final <T> void onJob(JobType<T> type, ValueHandler<Job, T> handler) {
        table.declare(JobDeclaration.of(type, handler));
    }

    /**
     * Runs a handler by a cron expression, under the rules of {@link Jobs#cron}. The schedule is stored under its name,
     * changes when the expression does, and ends when the bot starts without it.
     */
    public final void schedule(String name, String cron, ZoneId zone, Handler<Job> handler) {
        table.declare(JobDeclaration.scheduled(name, cron, zone, handler));
    }

    /** Listens for texts, replies among them, but not for commands. */
    public final Registration onText(Handler<TextMessage> handler) {
        return onText(Filters.any(), handler);
    }

    public final Registration onText(Filter filter, Handler<TextMessage> handler) {
        return on(TextMessage.class, filter, handler);
    }

    /** Listens for every message: texts, commands, files, and custom and unknown content. */
    public final Registration onMessage(Handler<Message> handler) {
        return onMessage(Filters.any(), handler);
    }

    public final Registration onMessage(Filter filter, Handler<Message> handler) {
        return on(Message.class, filter, handler);
    }

    /** Listens for replies of any content, but not for commands. */
    public final Registration onReply(Handler<Message> handler) {
        return onReply(Filters.any(), handler);
    }

    public final Registration onReply(Filter filter, Handler<Message> handler) {
        return table.listen(
                Message.class, event -> event.replyTo().isPresent() && !(event instanceof Command), filter, handler);
    }

    /** Listens for messages that have attachments. */
    public final Registration onAttachment(Handler<Message> handler) {
        return onAttachment(Filters.any(), handler);
    }

    public final Registration onAttachment(Filter filter, Handler<Message> handler) {
        return table.listen(Message.class, event -> !event.attachments().isEmpty(), filter, handler);
    }

    /** Listens for content that no codec here can read. */
    public final Registration onUnknown(Handler<UnknownMessage> handler) {
        return onUnknown(Filters.any(), handler);
    }

    public final Registration onUnknown(Filter filter, Handler<UnknownMessage> handler) {
        return on(UnknownMessage.class, filter, handler);
    }

    /** Listens for reactions, added or taken back. */
    public final Registration onReaction(Handler<Reaction> handler) {
        return onReaction(Filters.any(), handler);
    }

    public final Registration onReaction(Filter filter, Handler<Reaction> handler) {
        return on(Reaction.class, filter, handler);
    }

    /** Listens for edits. */
    public final Registration onEdit(Handler<Edit> handler) {
        return onEdit(Filters.any(), handler);
    }

    public final Registration onEdit(Filter filter, Handler<Edit> handler) {
        return on(Edit.class, filter, handler);
    }

    /** Listens for deletions, by the author or by an admin. */
    public final Registration onDeletion(Handler<Deletion> handler) {
        return onDeletion(Filters.any(), handler);
    }

    public final Registration onDeletion(Filter filter, Handler<Deletion> handler) {
        return on(Deletion.class, filter, handler);
    }

    /** Listens for every response to a form. */
    public final Registration onForm(Handler<FormResponse> handler) {
        return onForm(Filters.any(), handler);
    }

    public final Registration onForm(Filter filter, Handler<FormResponse> handler) {
        return on(FormResponse.class, filter, handler);
    }

    /** Listens for responses in which a button was pressed. */
    public final Registration onButton(Handler<FormResponse> handler) {
        return onButton(Filters.any(), handler);
    }

    public final Registration onButton(Filter filter, Handler<FormResponse> handler) {
        return table.listen(FormResponse.class, event -> event.button().isPresent(), filter, handler);
    }

    /** Listens for responses to transaction requests. */
    public final Registration onTransaction(Handler<TransactionResponse> handler) {
        return onTransaction(Filters.any(), handler);
    }

    public final Registration onTransaction(Filter filter, Handler<TransactionResponse> handler) {
        return on(TransactionResponse.class, filter, handler);
    }

    /** Listens for responses to signature requests. */
    public final Registration onSignature(Handler<SignatureResponse> handler) {
        return onSignature(Filters.any(), handler);
    }

    public final Registration onSignature(Filter filter, Handler<SignatureResponse> handler) {
        return on(SignatureResponse.class, filter, handler);
    }

    /** Listens for tips, whoever gets them. */
    public final Registration onTip(Handler<Tip> handler) {
        return onTip(Filters.any(), handler);
    }

    public final Registration onTip(Filter filter, Handler<Tip> handler) {
        return on(Tip.class, filter, handler);
    }

    /** Listens for members who join a group. */
    public final Registration onMemberJoined(Handler<MemberJoined> handler) {
        return onMemberJoined(Filters.any(), handler);
    }

    public final Registration onMemberJoined(Filter filter, Handler<MemberJoined> handler) {
        return on(MemberJoined.class, filter, handler);
    }

    /** Listens for members who leave a group or are removed. */
    public final Registration onMemberLeft(Handler<MemberLeft> handler) {
        return onMemberLeft(Filters.any(), handler);
    }

    public final Registration onMemberLeft(Filter filter, Handler<MemberLeft> handler) {
        return on(MemberLeft.class, filter, handler);
    }

    /** Listens for DMs that someone starts with the bot. */
    public final Registration onNewDm(Handler<ConversationStarted> handler) {
        return onNewDm(Filters.any(), handler);
    }

    public final Registration onNewDm(Filter filter, Handler<ConversationStarted> handler) {
        return table.listen(ConversationStarted.class, Event::isDm, filter, handler);
    }

    /** Listens for the bot being added to a group. */
    public final Registration onNewGroup(Handler<ConversationStarted> handler) {
        return onNewGroup(Filters.any(), handler);
    }

    public final Registration onNewGroup(Filter filter, Handler<ConversationStarted> handler) {
        return table.listen(ConversationStarted.class, event -> !event.isDm(), filter, handler);
    }

    /** Listens for changes to a group's members or details. */
    public final Registration onGroupUpdate(Handler<GroupUpdate> handler) {
        return onGroupUpdate(Filters.any(), handler);
    }

    public final Registration onGroupUpdate(Filter filter, Handler<GroupUpdate> handler) {
        return on(GroupUpdate.class, filter, handler);
    }

    /** Handles errors of one class. Returning handles the error, and throwing passes on what is thrown. */
    @FunctionalInterface
    public interface ErrorHandler<X extends Throwable> {
        void handle(X error, Context<?> ctx) throws Exception;
    }
}
