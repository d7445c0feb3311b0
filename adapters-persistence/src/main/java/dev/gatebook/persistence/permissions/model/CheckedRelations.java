package dev.gatebook.persistence.permissions.model;

import dev.gatebook.domain.permissions.model.Model;
import dev.gatebook.domain.permissions.model.Relation;
import dev.gatebook.domain.permissions.model.ResourceRef;
import dev.gatebook.domain.permissions.model.StoredRelations;
import dev.gatebook.domain.permissions.model.SubjectRef;
import dev.gatebook.domain.permissions.model.SubjectType;
import dev.gatebook.domain.permissions.model.Tuple;
import dev.gatebook.domain.permissions.model.TupleId;
import dev.gatebook.domain.shared.id.ChainId;
import dev.gatebook.persistence.shared.database.Database;
import dev.gatebook.persistence.shared.database.Jdbc;
import dev.gatebook.persistence.shared.json.StoredJson;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the graph for one try at a write, and reports each answer as a precondition of that write. Its methods block. */
final class CheckedRelations implements StoredRelations {
    private final Database database;
    private final Models models;
    private final ChainId tenant;
    private final Consumer<RelationPrecondition> preconditions;
    private @Nullable Model model;

    CheckedRelations(Database database, Models models, ChainId tenant, Consumer<RelationPrecondition> preconditions) {
        this.database = database;
        this.models = models;
        this.tenant = tenant;
        this.preconditions = preconditions;
    }

    @Override
    public Model model() {
        if (model == null) {
            Models.Versioned current = Jdbc.with(database, connection -> models.current(connection, tenant));
            preconditions.accept(new RelationPrecondition(Models.version(tenant), current.version()));
            model = current.model();
        }
        return model;
    }

    @Override
    public @Nullable Map<String, Object> attributesOf(ResourceRef resource) {
        String found = find(LookupKind.ATTRIBUTES, resource.type(), resource.externalId());
        return found.isEmpty() ? null : StoredJson.readObject(found);
    }

    @Override
    public Map<Tuple, TupleId> idsOf(List<Tuple> tuples) {
        List<String> found = find(tuples.stream()
                .map(tuple -> new Lookup(tenant, LookupKind.TUPLE_ID, TupleRows.of(tuple)))
                .toList());
        Map<Tuple, TupleId> ids = new LinkedHashMap<>();
        for (int index = 0; index < tuples.size(); index++) {
            if (!found.get(index).isEmpty()) {
                ids.put(tuples.get(index), new TupleId(found.get(index)));
            }
        }
        return ids;
    }

    @Override
    public List<ResourceRef> links(ResourceRef resource, String tupleset) {
        return texts(find(LookupKind.LINKS, resource.type(), resource.externalId(), tupleset))
                .map(subject -> subject.split(":", 2))
                .map(parts -> new ResourceRef(parts[0], parts[1]))
                .toList();
    }

    @Override
    public List<Tuple> innerLinks(Relation tupleset, int limit) {
        return texts(find(LookupKind.INNER_LINKS, tupleset.type(), "", tupleset.name(), Integer.toString(limit)))
                .map(link -> StoredJson.read(link, String[].class))
                .map(parts -> new Tuple(
                        new ResourceRef(tupleset.type(), parts[0]),
                        tupleset.name(),
                        SubjectRef.parse(new SubjectRef.Form(parts[1], parts[2], null))))
                .toList();
    }

    @Override
    public List<SubjectType> kindsIn(Relation relation) {
        return texts(find(LookupKind.KINDS, relation.type(), "", relation.name()))
                .map(kind -> SubjectType.parse("subject", kind))
                .toList();
    }

    @Override
    public boolean isNamedAsSet(Relation relation) {
        return !find(LookupKind.NAMED_AS_SET, relation.type(), "", relation.name())
                .isEmpty();
    }

    @Override
    public boolean isInUse(String type) {
        return !find(LookupKind.TYPE_IN_USE, type).isEmpty();
    }

    private String find(LookupKind fact, String... key) {
        return find(List.of(new Lookup(tenant, fact, List.of(key)))).get(0);
    }

    private List<String> find(List<Lookup> lookups) {
        List<String> found =
                lookups.isEmpty() ? List.of() : Jdbc.with(database, connection -> Lookup.read(connection, lookups));
        for (int index = 0; index < lookups.size(); index++) {
            preconditions.accept(new RelationPrecondition(lookups.get(index), found.get(index)));
        }
        return found;
    }

    private static Stream<String> texts(String json) {
        return json.isEmpty() ? Stream.empty() : Arrays.stream(StoredJson.read(json, String[].class));
    }
}
