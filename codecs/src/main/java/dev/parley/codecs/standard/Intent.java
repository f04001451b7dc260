package dev.parley.codecs.standard;

import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.codecs.CodecException;
import dev.parley.codecs.EncodedContent;
import dev.parley.codecs.internal.Json;
import java.util.Collections;
import java.util.Map;

/** The press of a button of {@link Actions}. Anyone can send any intent: see {@link Actions#accepts}. */
public final class Intent extends Value<ObjectNode> {
    /** The most that the metadata may take as JSON. */
    static final int MAX_METADATA_BYTES = 10_240;

    private static final TypeReference<Map<String, Object>> MAP = new TypeReference<>() {};

    private Intent(ObjectNode wire) {
        super(wire);
    }

    /** The press of the button {@code actionId} of the actions {@code id}. */
    public static Intent of(String id, String actionId) {
        return new Intent(JsonFields.object()
                .put("id", Fields.filled("id of an intent", id))
                .put("actionId", Fields.filled("action id of an intent", actionId)));
    }

    /**
     * A copy with further values, which are strings, numbers or booleans.
     *
     * @throws CodecException if they take more than 10,240 bytes
     */
    public Intent withMetadata(Map<String, ?> metadata) {
        return withMetadataJson(Json.MAPPER.valueToTree(metadata));
    }

    private Intent withMetadataJson(JsonNode metadata) {
        if (JsonFields.bytes(metadata).length > MAX_METADATA_BYTES) {
            throw new CodecException("The metadata of an intent is limited to " + MAX_METADATA_BYTES + " bytes");
        }
        return new Intent(wire.deepCopy().set("metadata", metadata));
    }

    /** The {@link Actions#id()} that this answers. It is not a message id. */
    public String id() {
        return JsonFields.text(wire, "id");
    }

    /** The {@link Action#id()} of the button. */
    public String actionId() {
        return JsonFields.text(wire, "actionId");
    }

    /** Further values from the sender's app, as JSON gives them. Fractions are {@code BigDecimal}s. */
    public Map<String, Object> metadata() {
        return JsonFields.optionalObject(wire, "metadata")
                .map(metadata -> Collections.unmodifiableMap(Json.MAPPER.convertValue(metadata, MAP)))
                .orElse(Map.of());
    }

    void write(EncodedContent.Builder out) {
        out.content(JsonFields.bytes(wire)).fallback("User selected action: " + actionId());
    }

    static Intent read(EncodedContent content) {
        JsonNode json = JsonFields.parse(content);
        Intent intent = of(JsonFields.text(json, "id"), JsonFields.text(json, "actionId", "action_id"));
        return JsonFields.optionalObject(json, "metadata")
                .map(intent::withMetadataJson)
                .orElse(intent);
    }
}
