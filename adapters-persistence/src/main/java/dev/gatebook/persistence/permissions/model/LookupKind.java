package dev.gatebook.persistence.permissions.model;

/** Something that a write may learn of the graph, as one text. A fact's key is some first columns of a tuple's. */
enum LookupKind {
    /** No two models of a tenant share a version. */
    MODEL("""
        SELECT concat_ws('.', count(*), max(position), (SELECT times FROM rebuilds WHERE chain_id = g.chain))
        FROM resource_types WHERE tenant_id = g.chain"""),
    ATTRIBUTES("SELECT attributes FROM resources WHERE tenant_id = g.chain AND type = g.type AND external_id = g.id"),
    TUPLE_ID("SELECT t.id::text FROM tuples t WHERE (tenant_id, " + TupleRows.COLUMNS
            + ") = (g.chain, g.type, g.id, g.name, g.k->>3, g.k->>4, g.k->>5)"),
    LINKS("""
        SELECT json_agg(subject_type || ':' || subject_id ORDER BY subject_type, subject_id)::text FROM tuples
        WHERE tenant_id = g.chain AND resource_type = g.type AND resource_id = g.id AND relation = g.name"""),
    /** The key's fourth part is a limit. */
    INNER_LINKS("""
        SELECT json_agg(link ORDER BY link)::text FROM (
          SELECT json_build_array(resource_id, subject_type, subject_id)::text link FROM tuples t
          WHERE tenant_id = g.chain AND resource_type = g.type AND relation = g.name AND (SELECT 1 FROM tuples WHERE
        """ + TupleRows.SUBJECT + """
             = g.chain || ' ' || g.type || ':' || t.resource_id LIMIT 1) IS NOT NULL
          LIMIT (g.k->>3)::int) found"""),
    KINDS("""
        SELECT json_agg(kind ORDER BY kind)::text FROM (
          SELECT DISTINCT subject_type || CASE WHEN subject_id = '*' THEN ':*' WHEN subject_relation <> '' THEN '#' || subject_relation ELSE '' END kind
          FROM tuples WHERE tenant_id = g.chain AND resource_type = g.type AND relation = g.name) found"""),
    NAMED_AS_SET("SELECT 'yes' FROM tuples WHERE subject_relation = g.name AND " + TupleRows.SUBJECT
            + " BETWEEN g.chain || ' ' || g.type || ':' AND g.chain || ' ' || g.type || ';' LIMIT 1"),
    TYPE_IN_USE("(SELECT 'yes' FROM resources WHERE tenant_id = g.chain AND type = g.type LIMIT 1) UNION ALL "
            + "(SELECT 'yes' FROM tuples WHERE " + TupleRows.SUBJECT
            + " = g.chain || ' ' || g.type || ':*' LIMIT 1) LIMIT 1");

    private final String query;

    LookupKind(String query) {
        this.query = query;
    }

    String query() {
        return query;
    }
}
