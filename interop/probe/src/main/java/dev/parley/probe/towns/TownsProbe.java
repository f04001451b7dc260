package dev.parley.probe.towns;

import dev.parley.core.Agent;
import dev.parley.core.Context;
import dev.parley.core.MessageId;
import dev.parley.core.UserId;
import dev.parley.core.event.FormResponse;
import dev.parley.core.event.TextMessage;
import dev.parley.core.event.Tip;
import dev.parley.core.settings.Setting;
import dev.parley.core.settings.Settings;
import dev.parley.towns.stream.TownsEvent;
import java.util.HexFormat;
import java.util.stream.Collectors;

/** Answers every event with what it made of it. */
public final class TownsProbe {
    private static final Setting<Boolean> EXTRAS = Setting.flag("PROBE_EXTRAS");
    private static final Setting<Boolean> FEATURES = Setting.flag("PROBE_FEATURES");

    private TownsProbe() {}

    public static void start() {
        Agent agent = Agent.fromEnv();
        agent.withoutHelp();
        agent.withoutSuggestions();
        listen(agent);
        Commands.install(agent);
        if (Settings.fromEnv().get(EXTRAS)) {
            Conversing.install(agent);
            Payments.install(agent);
        }
        if (Settings.fromEnv().get(FEATURES)) {
            Features.install(agent);
        }
        agent.start();
    }

    private static void listen(Agent agent) {
        agent.onText(TownsProbe::message);
        agent.onEdit(ctx -> Answer.to(ctx, "edit")
                .with("ref", ctx.event().target())
                .send(ctx.event().text()));
        agent.onReaction(ctx -> Answer.to(ctx, "reaction")
                .with("ref", ctx.event().target())
                .send(ctx.event().emoji()));
        agent.onDeletion(ctx -> Answer.to(ctx, ctx.event().isByAdmin() ? "revoke" : "redaction")
                .with("ref", ctx.event().target())
                .send(""));
        agent.onMemberJoined(
                ctx -> Answer.to(ctx, "join").with("user", ctx.event().member()).send(""));
        agent.onMemberLeft(ctx ->
                Answer.to(ctx, "leave").with("user", ctx.event().member()).send(""));
        agent.onUnknown(ctx -> {
            if (!ctx.event().type().isEmpty()) {
                Answer.to(ctx, "gm")
                        .with("type", ctx.event().type())
                        .send(HexFormat.of().formatHex(ctx.event().bytes()));
            }
        });
        agent.onTip(TownsProbe::tip);
        agent.onForm(TownsProbe::form);
        agent.onTransaction(ctx -> Answer.to(ctx, "transaction")
                .with("request", ctx.event().requestId())
                .send(ctx.event().transactionHash()));
        agent.onSignature(ctx -> Answer.to(ctx, "signature")
                .with("request", ctx.event().requestId())
                .send(ctx.event().signature()));
    }

    private static void message(Context<TextMessage> ctx) {
        TextMessage message = ctx.event();
        String mentions = message.mentions().stream()
                .flatMap(mention -> mention.user().stream())
                .map(UserId::value)
                .collect(Collectors.joining(","));
        ctx.send(Answer.to(ctx, "message")
                .with(
                        "space",
                        message.raw(TownsEvent.class)
                                .flatMap(TownsEvent::spaceId)
                                .orElse(""))
                .with("dm", message.isDm())
                .with("thread", message.thread().map(MessageId::value).orElse(""))
                .with("reply", message.replyTo().map(MessageId::value).orElse(""))
                .with("mentioned", message.mentionsBot())
                .with("mentions", mentions)
                .body(message.text()));
    }

    private static void tip(Context<Tip> ctx) {
        Tip tip = ctx.event();
        Answer.to(ctx, "tip")
                .with("to", tip.recipient())
                .with("sender", tip.senderWallet())
                .with("receiver", tip.recipientWallet())
                .with("ref", tip.target())
                .with("amount", tip.units())
                .with("currency", tip.currency())
                .send("");
    }

    private static void form(Context<FormResponse> ctx) {
        FormResponse form = ctx.event();
        Answer.to(ctx, "form")
                .with("request", form.requestId())
                .send(form.componentIds().stream()
                        .map(id -> form.input(id).map(value -> id + "=" + value).orElse(id))
                        .collect(Collectors.joining("\n")));
    }
}
