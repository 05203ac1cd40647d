package edrsr.graph.answer.export;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import edrsr.graph.base.error.BadInputException;
import edrsr.graph.base.storage.Json;
import edrsr.graph.store.Graph;
import edrsr.graph.study.Domain;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The hubs, bridges and neighbours of a domain or an article, as compact JSON for a language model's prompt. */
public record PromptContext(Graph graph, int limit) {

    public ObjectNode ofArticle(String key, @Nullable Integer domain) {
        ObjectNode context =
                begin().set("article", one("ontology/article-context", Map.of("key", key, "limit", limit)));
        return domain == null ? context : context.set("domain", domain(domain));
    }

    public ObjectNode ofDomain(int id) {
        return begin().set("domain", domain(id));
    }

    public ObjectNode ofAllDomains() {
        ObjectNode context = begin();
        ArrayNode all = context.putArray("domains");
        domains().forEach(domain -> all.add(domain(domain.id())));
        return context;
    }

    private List<Domain> domains() {
        List<Domain> domains = graph.list("ontology/domains", Map.of(), Domain.class);
        if (domains.isEmpty()) {
            throw new BadInputException("The graph has no domains. Run «analyze ontology» first.");
        }
        return domains;
    }

    private JsonNode domain(int id) {
        int count = domains().size();
        if (id < 1 || id > count) {
            throw new BadInputException(
                    "There is no domain " + id + ". They run from 1 to " + count + "; «query domains» lists them.");
        }
        return one("ontology/domain-context", Map.of("domain", id, "limit", limit));
    }

    private ObjectNode begin() {
        return Json.MAPPER.createObjectNode().putPOJO("corpus", graph.corpus()).put("limit", limit);
    }

    private JsonNode one(String query, Map<String, ?> parameters) {
        return compact(graph.one(query, parameters, JsonNode.class));
    }

    /** Without nulls, and with fields in a fixed order. */
    private static JsonNode compact(JsonNode node) {
        if (node.isArray()) {
            return Json.MAPPER
                    .createArrayNode()
                    .addAll(node.valueStream().map(PromptContext::compact).toList());
        }
        Map<String, JsonNode> fields = new TreeMap<>();
        node.propertyStream()
                .filter(field -> !field.getValue().isNull())
                .forEach(field -> fields.put(field.getKey(), compact(field.getValue())));
        return node.isObject() ? Json.MAPPER.createObjectNode().setAll(fields) : node;
    }
}
