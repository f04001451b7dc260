package dev.parley.language;

import dev.langchain4j.agent.tool.ToolExecutionRequest;
import dev.langchain4j.data.message.AiMessage;
import dev.langchain4j.data.message.ChatMessage;
import dev.langchain4j.data.message.ChatMessageDeserializer;
import dev.langchain4j.data.message.ChatMessageSerializer;
import dev.langchain4j.data.message.ToolExecutionResultMessage;
import dev.langchain4j.data.message.UserMessage;
import dev.parley.core.MessageId;
import dev.parley.core.event.TextMessage;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;

/**
 * One request as far as it has got, which is all that is needed to carry on in another job. Its JSON is part of the
 * stored format.
 *
 * @param id the message that asked
 * @param transcript the request's own messages in LangChain4j's JSON, which keeps what a provider needs to get back
 * @param confirmed whether the user has confirmed the first of the {@link #pending} calls
 */
record Turn(MessageId id, Instant time, List<String> transcript, int steps, long tokens, boolean confirmed) {
    /** In a group the model has to know who speaks, and anywhere whom the names in the text stand for. */
    static Turn of(TextMessage message, Instant time) {
        StringBuilder text = new StringBuilder(message.isDm() ? "" : "[from " + message.sender() + "]\n");
        text.append(message.text());
        message.mentions().stream()
                .limit(20)
                .forEach(mention -> mention.user()
                        .ifPresent(user -> text.append("\n[mentions ")
                                .append((Texts.clip(mention.displayName(), 64) + " " + user).strip())
                                .append(']')));
        return new Turn(message.id(), time, List.of(), 0, 0, false).plus(UserMessage.from(text.toString()));
    }

    static List<ChatMessage> read(List<String> transcript) {
        return transcript.stream().map(ChatMessageDeserializer::messageFromJson).toList();
    }

    Turn confirmedAt(Instant when) {
        return new Turn(id, when, transcript, steps, tokens, true);
    }

    Turn afterStep(String answer, long spent) {
        return new Turn(id, time, with(answer), steps + 1, tokens + spent, false);
    }

    /** Adds the result of a call. Any confirmation is thereby used up. */
    Turn answering(ToolExecutionRequest call, String result) {
        return plus(ToolExecutionResultMessage.from(call, result));
    }

    /** Answers all pending calls alike, since providers refuse a transcript in which one has no result. */
    Turn closed(String result) {
        Turn closed = this;
        for (ToolExecutionRequest call : pending()) {
            closed = closed.answering(call, result);
        }
        return closed;
    }

    /** Returns the calls of the model's last answer that have no result yet. */
    List<ToolExecutionRequest> pending() {
        List<ChatMessage> messages = read(transcript);
        for (int i = messages.size() - 1; i >= 0; i--) {
            if (messages.get(i) instanceof AiMessage answer) {
                List<ToolExecutionRequest> calls = answer.toolExecutionRequests();
                return calls.subList(messages.size() - 1 - i, calls.size());
            }
        }
        return List.of();
    }

    long callsAnswered() {
        return read(transcript).stream()
                .filter(ToolExecutionResultMessage.class::isInstance)
                .count();
    }

    private Turn plus(ChatMessage message) {
        return new Turn(id, time, with(ChatMessageSerializer.messageToJson(message)), steps, tokens, false);
    }

    private List<String> with(String message) {
        return Stream.concat(transcript.stream(), Stream.of(message)).toList();
    }

    @Override
    public String toString() {
        return "Turn[" + id + "]";
    }
}
