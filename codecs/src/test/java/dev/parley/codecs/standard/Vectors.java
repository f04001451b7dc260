package dev.parley.codecs.standard;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.codecs.EncodedContent;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;

/** What the official encoders made of known values, and those values as Parley's accessors give them. */
final class Vectors {
    static final ObjectMapper JSON = new ObjectMapper();
    static final HexFormat HEX = HexFormat.of();

    private Vectors() {}

    static List<JsonNode> all() {
        try (InputStream in = Vectors.class.getResourceAsStream("/content-vectors.json")) {
            return JSON.readTree(in).get("cases").valueStream().toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static EncodedContent content(JsonNode vector) {
        return EncodedContent.parse(HEX.parseHex(vector.get("serialized").asText()));
    }

    /** The transaction in the shape of the vectors' values. */
    static JsonNode describe(TransactionReference transaction) {
        ObjectNode json = JSON.createObjectNode()
                .put("networkId", transaction.networkId())
                .put("reference", transaction.reference());
        transaction.namespace().ifPresent(namespace -> json.put("namespace", namespace));
        transaction
                .metadata()
                .ifPresent(metadata -> json.putObject("metadata")
                        .put("transactionType", metadata.transactionType())
                        .put("currency", metadata.currency())
                        .put("amount", metadata.amount().intValueExact())
                        .put("decimals", metadata.decimals())
                        .put("fromAddress", metadata.from())
                        .put("toAddress", metadata.to()));
        return json;
    }

    static JsonNode describe(WalletSendCalls request) {
        ObjectNode json = JSON.createObjectNode()
                .put("version", request.version())
                .put("chainId", request.chainId())
                .put("from", request.from());
        for (WalletCall call : request.calls()) {
            ObjectNode item = json.withArrayProperty("calls").addObject();
            Map.of("to", call.to(), "data", call.data(), "value", call.value(), "gas", call.gas())
                    .forEach((name, part) -> part.ifPresent(text -> item.put(name, text)));
            call.metadata()
                    .forEach((name, text) -> item.withObjectProperty("metadata").put(name, text));
        }
        request.capabilities()
                .forEach((name, text) -> json.withObjectProperty("capabilities").put(name, text));
        return json;
    }

    static JsonNode describe(Actions actions) {
        ObjectNode json = JSON.createObjectNode().put("id", actions.id()).put("description", actions.description());
        actions.expiresAt().ifPresent(time -> json.put("expiresAtNs", nanos(time)));
        for (Action action : actions.actions()) {
            ObjectNode item = json.withArrayProperty("actions").addObject();
            item.put("id", action.id()).put("label", action.label());
            action.style()
                    .ifPresent(style ->
                            item.put("style", List.of(Action.Style.values()).indexOf(style)));
            action.imageUrl().ifPresent(url -> item.put("imageUrl", url));
            action.expiresAt().ifPresent(time -> item.put("expiresAtNs", nanos(time)));
        }
        return json;
    }

    static JsonNode describe(GroupUpdated update) {
        ObjectNode json = JSON.createObjectNode().put("initiatedByInboxId", update.initiator());
        Map.of(
                        "addedInboxes", update.added(),
                        "removedInboxes", update.removed(),
                        "leftInboxes", update.left(),
                        "addedAdminInboxes", update.adminsAdded(),
                        "removedAdminInboxes", update.adminsRemoved(),
                        "addedSuperAdminInboxes", update.superAdminsAdded(),
                        "removedSuperAdminInboxes", update.superAdminsRemoved())
                .forEach((name, ids) -> json.set(
                        name,
                        JSON.valueToTree(
                                ids.stream().map(id -> Map.of("inboxId", id)).toList())));
        return json.set(
                "metadataFieldChanges",
                JSON.valueToTree(update.changes().stream()
                        .map(change -> Map.of(
                                "fieldName", change.field(),
                                "oldValue", change.oldValue().orElseThrow(),
                                "newValue", change.newValue().orElseThrow()))
                        .toList()));
    }

    private static String nanos(Instant time) {
        return time.toEpochMilli() + "000000";
    }
}
