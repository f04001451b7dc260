package dev.parley.playground.internal.inspector;

import dev.parley.core.MessageId;
import dev.parley.core.Token;
import dev.parley.core.event.Edit;
import dev.parley.core.event.Event;
import dev.parley.core.event.FormResponse;
import dev.parley.core.event.InteractionResponse;
import dev.parley.core.event.Message;
import dev.parley.core.event.Reaction;
import dev.parley.core.event.Tip;
import dev.parley.core.job.Job;
import dev.parley.core.transport.Observer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One event's way, as far as it has got. It is not thread-safe. Times are in microseconds from its start. */
final class Trace {
    static final int MAX_STEPS = 200;
    static final int MAX_TEXT = 500;
    private static final int MAX_ERRORS = 10;

    /** What the page gets. {@code post} is the event's own, and {@code sent} are those that the bot made. */
    record View(
            String id,
            long time,
            String type,
            String sender,
            String room,
            String post,
            String text,
            boolean running,
            long micros,
            List<Step.View> steps,
            int omitted,
            List<String> sent,
            List<Failure> unhandled) {}

    private final String id;
    private final long time = System.currentTimeMillis();
    private final long began = System.nanoTime();
    private final String type;
    private final String sender;
    private final MessageId event;
    private final String text;
    private final List<Step> steps = new ArrayList<>();
    private final Deque<Step> open = new ArrayDeque<>();
    private final List<String> sent = new ArrayList<>();
    private final List<Failure> unhandled = new ArrayList<>();
    private int omitted;
    private int errors;
    private long took = -1;

    /** The count of the signal when the event started or ended. */
    long changedAt;
    /** How many commands that code has run are open inside the event. */
    int intents;

    Trace(String id, Event event) {
        this.id = id;
        this.type = event.getClass().getInterfaces()[0].getSimpleName();
        this.sender = event.sender().value();
        this.event = event.id();
        this.text = clipped(describe(event));
    }

    static String clipped(String text) {
        if (text.length() <= MAX_TEXT) {
            return text;
        }
        return text.substring(0, Character.isHighSurrogate(text.charAt(MAX_TEXT - 1)) ? MAX_TEXT - 1 : MAX_TEXT) + "…";
    }

    static String describe(Event event) {
        if (event instanceof Message message) {
            return message.text().isEmpty() && !message.attachments().isEmpty() ? "an attachment" : message.text();
        } else if (event instanceof Edit edit) {
            return edit.text();
        } else if (event instanceof Reaction reaction) {
            return reaction.emoji() + (reaction.isRemoved() ? " taken back" : "");
        } else if (event instanceof FormResponse response) {
            return response.button().orElse(response.requestId());
        } else if (event instanceof InteractionResponse response) {
            return response.requestId();
        } else if (event instanceof Tip tip) {
            return tip.amountIn(Token.USDC)
                            .or(() -> tip.amountIn(Token.ETH))
                            .map(amount -> amount + " ")
                            .orElse("") + "for " + tip.recipient().value();
        }
        return event instanceof Job job ? job.jobId().toString().replaceFirst(":.*", "") : "";
    }

    void start(Observer.Kind kind, String name, String place) {
        Step step = new Step(open.size(), kind, clipped(name), place, elapsed());
        open.push(step);
        if (steps.size() < MAX_STEPS) {
            steps.add(step);
        } else {
            omitted++;
        }
    }

    /** Returns the innermost step that has not ended. */
    Optional<Step> current() {
        return Optional.ofNullable(open.peek());
    }

    void endStep(@Nullable Throwable error) {
        Step step = open.poll();
        if (step != null) {
            step.end(elapsed(), error == null || errors++ >= MAX_ERRORS ? null : Failure.of(error));
        }
    }

    void sent(String post) {
        if (sent.size() < MAX_STEPS) {
            sent.add(post);
        }
    }

    void leftUnhandled(List<Throwable> left) {
        left.stream().limit(MAX_ERRORS - unhandled.size()).map(Failure::of).forEach(unhandled::add);
    }

    void end() {
        took = elapsed();
    }

    boolean isRunning() {
        return took < 0;
    }

    View view() {
        long now = isRunning() ? elapsed() : took;
        return new View(
                id,
                time,
                type,
                sender,
                event.conversation().value(),
                event.value(),
                text,
                isRunning(),
                now,
                steps.stream().map(step -> step.view(now)).toList(),
                omitted,
                List.copyOf(sent),
                List.copyOf(unhandled));
    }

    private long elapsed() {
        return (System.nanoTime() - began) / 1000;
    }
}
