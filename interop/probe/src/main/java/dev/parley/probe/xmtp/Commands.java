package dev.parley.probe.xmtp;

import static dev.parley.codecs.standard.StandardCodecs.TEXT;

import dev.parley.core.Address;
import dev.parley.core.Agent;
import dev.parley.core.Context;
import dev.parley.core.ConversationId;
import dev.parley.core.Handler;
import dev.parley.core.UserId;
import dev.parley.core.capability.Consents;
import dev.parley.core.capability.Conversations;
import dev.parley.core.capability.Groups;
import dev.parley.core.capability.History;
import dev.parley.core.capability.HistoryQuery;
import dev.parley.core.capability.Members;
import dev.parley.core.capability.NewGroup;
import dev.parley.core.event.Command;
import dev.parley.core.event.Message;
import dev.parley.xmtp.Xmtp;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;

/** The probe's commands. Their arguments are split at single spaces, whatever quotation marks they have. */
final class Commands {
    private Commands() {}

    static void addTo(Agent agent) {
        agent.command("args", "Lists its arguments", ctx -> ctx.send("args " + String.join("|", arguments(ctx))));
        agent.command(
                "whoami",
                "Names the sender",
                ctx -> ctx.send(String.join(
                        " ",
                        "you",
                        Samples.senderAddress(ctx).toLowerCase(),
                        ctx.sender().value(),
                        ctx.event().isDm() ? "dm" : "group")));
        agent.command(
                "receipts",
                "Counts read receipts",
                ctx -> ctx.send("receipts "
                        + ctx.state().conversation().get(Answers.RECEIPTS).orElse(0)));
        agent.command(
                "members",
                "Lists the members",
                ctx -> ctx.send(Answers.words(
                        "members",
                        ctx.capability(Members.class).of(ctx.event().conversation()).stream()
                                .map(UserId::value)
                                .sorted())));
        agent.command("consent", "Sets and tells a conversation's consent", Commands::consent);
        agent.command("history", "Lists earlier texts", ctx -> history(ctx, agent.self(Xmtp.NETWORK)));
        agent.command("send", "Sends a sample", Samples::send);
        agent.command("slow", "Echoes after a wait", ctx -> {
            List<String> arguments = arguments(ctx);
            Thread.sleep(Long.parseLong(arguments.get(0)));
            ctx.send(Answers.words("echo", arguments.stream().skip(1)));
        });
        agent.command("throw", "Fails", ctx -> {
            throw new IllegalStateException("Thrown on request");
        });

        operation(
                agent,
                "dm",
                "Starts a DM",
                ctx -> ctx.conversation(ctx.capability(Conversations.class).dm(addresses(ctx, 0)[0]))
                        .send("hello"));
        operation(agent, "group", "Creates a group", ctx -> {
            NewGroup group = NewGroup.named(arguments(ctx).get(0))
                    .with(addresses(ctx, 1))
                    .build();
            ctx.conversation(ctx.capability(Conversations.class).create(group)).send("hello");
        });
        operation(
                agent,
                "add",
                "Adds members",
                ctx -> ctx.capability(Groups.class).add(ctx.event().conversation(), addresses(ctx, 0)));
        operation(
                agent,
                "remove",
                "Removes members",
                ctx -> ctx.capability(Groups.class).remove(ctx.event().conversation(), addresses(ctx, 0)));
        operation(
                agent,
                "rename",
                "Renames the group",
                ctx -> ctx.capability(Groups.class)
                        .setName(ctx.event().conversation(), ctx.event().rest()));
    }

    /** A refusal reaches the error chain, which answers "failed". */
    private static void operation(Agent agent, String name, String description, Handler<Command> work) {
        agent.command(name, description, ctx -> {
            try {
                work.handle(ctx);
            } catch (IllegalArgumentException malformedAddress) {
                ctx.send("failed");
                return;
            }
            ctx.send("ok");
        });
    }

    private static void consent(Context<Command> ctx) {
        List<String> arguments = arguments(ctx);
        ConversationId conversation = ConversationId.of(Xmtp.NETWORK, arguments.get(0));
        Consents consents = ctx.capability(Consents.class);
        if (arguments.size() > 1) {
            consents.set(conversation, Consents.State.valueOf(arguments.get(1).toUpperCase(Locale.ROOT)));
        }
        ctx.send("consent " + consents.of(conversation).name().toLowerCase(Locale.ROOT));
    }

    private static void history(Context<Command> ctx, UserId self) {
        HistoryQuery query = HistoryQuery.in(ctx.event().conversation())
                .before(ctx.event().id())
                .where(message -> !message.sender().equals(self) && Answers.hasType(message, TEXT))
                .limit(Integer.parseInt(ctx.event().rest()));
        List<String> texts = new ArrayList<>(ctx.capability(History.class).read(query).messages().stream()
                .map(Message::text)
                .toList());
        Collections.reverse(texts);
        ctx.send("history " + String.join("|", texts));
    }

    private static List<String> arguments(Context<Command> ctx) {
        return List.of(ctx.event().rest().split(" ", -1));
    }

    private static Address[] addresses(Context<Command> ctx, int skipped) {
        return arguments(ctx).stream().skip(skipped).map(Address::parse).toArray(Address[]::new);
    }
}
