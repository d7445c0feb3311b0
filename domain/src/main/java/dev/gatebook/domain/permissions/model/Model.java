package dev.gatebook.domain.permissions.model;

import dev.gatebook.domain.shared.value.Refusal;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** All of a tenant's resource types at one moment. */
public final class Model {
    private static final Map<String, String> DEFAULT_ACTIONS =
            Map.of("edit", "editor", "view", "viewer", "delete", "owner");
    private static final TypeDefinition GROUP = new TypeDefinition(
            SubjectRef.GROUP,
            null,
            List.of(new RelationDefinition(SubjectRef.MEMBER, List.of(), List.of(SubjectRef.USER))),
            Map.of());

    private record Type(TypeDefinition definition, Map<String, Relation> relations, int size) {
        Type(TypeDefinition definition) {
            this(definition, Relation.allOf(definition), definition.size());
        }
    }

    private final Map<String, Type> types;
    private final Map<Relation, Boolean> recursive = new ConcurrentHashMap<>();
    private final int size;

    private Model(Map<String, Type> types) {
        this.types = types;
        this.size = types.values().stream().mapToInt(Type::size).sum() - GROUP.size();
    }

    public static Model of(Collection<TypeDefinition> definitions) {
        Map<String, Type> types = new HashMap<>();
        types.put(GROUP.name(), new Type(GROUP));
        definitions.forEach(definition -> types.put(definition.name(), new Type(definition)));
        return new Model(types);
    }

    public Model with(TypeDefinition definition) {
        Map<String, Type> changed = new HashMap<>(types);
        changed.put(definition.name(), new Type(definition));
        return new Model(changed);
    }

    /** The number of types, relations, rewrites, subject types and actions. */
    public int size() {
        return size;
    }

    public int typeCount() {
        return types.size() - 1;
    }

    /** Refuses a type that the tenant has not defined. */
    public TypeDefinition definition(String type) {
        return defined(type).definition;
    }

    public @Nullable Relation find(String type, String relation) {
        Type known = types.get(type);
        return known == null ? null : known.relations.get(relation);
    }

    /** Refuses an unknown type or relation. */
    public Relation relation(String type, String name) {
        Relation relation = defined(type).relations.get(name);
        if (relation == null) {
            throw Refusal.invalid(
                    "relation_unknown",
                    "relation",
                    "is unknown: " + type + " has no relation " + ModelNames.quoted(name));
        }
        return relation;
    }

    /** The type's own actions come first, then its relations, then the default actions. */
    public Relation forAction(String type, String action) {
        Type known = defined(type);
        Relation relation = known.relations.get(known.definition.actions().getOrDefault(action, action));
        if (relation == null) {
            relation = known.relations.get(DEFAULT_ACTIONS.getOrDefault(action, action));
        }
        if (relation == null) {
            throw Refusal.invalid(
                    "relation_unknown",
                    "action",
                    "is unknown: " + type + " has no action or relation " + ModelNames.quoted(action));
        }
        return relation;
    }

    public void requireKnown(String field, SubjectType kind) {
        String set = kind.relation();
        if (!knows(kind.type())) {
            throw SubjectRef.invalid(field, "is unknown: there is no type " + ModelNames.quoted(kind.type()));
        }
        if (set != null && find(kind.type(), set) == null) {
            throw SubjectRef.invalid(
                    field, "is unknown: " + kind.type() + " has no relation " + ModelNames.quoted(set));
        }
    }

    /** Refuses a tuple that this model has no place for. */
    void requireAdmitted(Tuple tuple) {
        Relation relation = relation(tuple.resource().type(), tuple.relation());
        SubjectType kind = tuple.subject().kind();
        requireKnown("subject", kind);
        if (!relation.isDirect()) {
            throw SubjectRef.invalid(
                    "subject", "cannot be given " + relation + ", which is only computed from other relations");
        }
        if (!relation.admits(kind)) {
            String admitted = relation.kinds().isEmpty()
                    ? "no set or wildcard, since it is a tupleset"
                    : relation.kinds().stream().map(SubjectType::toString).collect(Collectors.joining(", "));
            throw SubjectRef.invalid("subject", "is of the kind " + kind + ", but " + relation + " takes " + admitted);
        }
    }

    Collection<Relation> relationsOf(String type) {
        return defined(type).relations.values();
    }

    /** Whether the type is defined or built in. */
    boolean knows(String type) {
        return type.equals(SubjectRef.USER) || types.containsKey(type);
    }

    Stream<Relation> relations() {
        return types.values().stream().flatMap(type -> type.relations.values().stream());
    }

    Stream<Relation> everyNamed(String name) {
        return types.values().stream().flatMap(type -> Stream.ofNullable(type.relations.get(name)));
    }

    /** Whether some tuples could lead a walk over tuplesets from the relation back to it. */
    boolean isRecursive(Relation relation) {
        return recursive.computeIfAbsent(
                relation, start -> ReachableRelations.overTuplesets(this, start).includes(start));
    }

    private Type defined(String name) {
        Type type = types.get(name);
        if (type == null || SubjectRef.isBuiltIn(name)) {
            throw ResourceType.notFound(name);
        }
        return type;
    }
}
