package dev.gatebook.domain.permissions.model;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** One relation of one type, ready for the evaluator. A model holds one of each, so they compare by identity. */
public final class Relation {
    private final String type;
    private final String name;
    private final Rule rule;
    private final List<Rule> leaves;
    private final Set<SubjectType> kinds;
    private final Set<String> subjectTypes = new TreeSet<>();
    private final boolean direct;
    private final boolean onlyAdds;
    private final boolean admitsSets;
    private final Map<String, List<Relation>> heirs = new HashMap<>();
    private final List<Relation> implied = new ArrayList<>();
    private boolean tupleset;

    private Relation(String type, RelationDefinition definition) {
        this.type = type;
        this.name = definition.name();
        this.rule = definition.rule();
        this.leaves = rule.leaves(true).distinct().toList();
        this.kinds = new LinkedHashSet<>(definition.kinds());
        kinds.forEach(kind -> subjectTypes.add(kind.type()));
        this.direct = leaves.contains(new Rule.Direct());
        this.onlyAdds = rule.onlyAdds();
        this.admitsSets = direct && (kinds.isEmpty() || kinds.stream().anyMatch(kind -> kind.relation() != null));
    }

    /** The relations of a valid type, by name. */
    static Map<String, Relation> allOf(TypeDefinition type) {
        Map<String, Relation> all = new LinkedHashMap<>();
        type.relations().forEach(definition -> all.put(definition.name(), new Relation(type.name(), definition)));
        for (Relation relation : all.values()) {
            Set<Rule> granting = relation.rule.leaves(false).collect(Collectors.toSet());
            for (Rule leaf : relation.leaves) {
                if (leaf instanceof Rule.Computed computed && granting.contains(leaf)) {
                    requireNonNull(all.get(computed.relation())).implied.add(relation);
                } else if (leaf instanceof Rule.Inherited inherited) {
                    Relation link = requireNonNull(all.get(inherited.tupleset()));
                    link.tupleset = true;
                    if (granting.contains(leaf)) {
                        link.heirs
                                .computeIfAbsent(inherited.relation(), key -> new ArrayList<>())
                                .add(relation);
                    }
                }
            }
        }
        return all;
    }

    public String type() {
        return type;
    }

    public String name() {
        return name;
    }

    public Rule rule() {
        return rule;
    }

    /** Its direct, computed and inherited rules, subtracted ones too. */
    public List<Rule> leaves() {
        return leaves;
    }

    /** The relations on the same resource that holding this one may give. */
    public List<Relation> implied() {
        return implied;
    }

    /** For a tupleset: the relations that holding the named one on a linked resource may give. */
    public List<Relation> heirsOf(String inherited) {
        return heirs.getOrDefault(inherited, List.of());
    }

    /** Whether whoever passes any of its leaves holds it. */
    public boolean onlyAdds() {
        return onlyAdds;
    }

    /** The types in its kinds. */
    Set<String> subjectTypes() {
        return subjectTypes;
    }

    boolean isDirect() {
        return direct;
    }

    public boolean admitsSets() {
        return admitsSets;
    }

    public boolean isTupleset() {
        return tupleset;
    }

    /** Empty if its tuples may name anything. */
    Set<SubjectType> kinds() {
        return kinds;
    }

    public boolean admits(SubjectType kind) {
        return direct && (kinds.isEmpty() ? !tupleset || kind.isSingle() : kinds.contains(kind));
    }

    boolean admitsAllOf(Relation other) {
        return !other.direct
                || (other.kinds.isEmpty()
                        ? direct && kinds.isEmpty() && (!tupleset || other.tupleset)
                        : other.kinds.stream().allMatch(this::admits));
    }

    @Override
    public String toString() {
        return type + "#" + name;
    }
}
