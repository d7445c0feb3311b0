package dev.gatebook.domain.permissions.evaluation;

import dev.gatebook.domain.permissions.model.Model;

/** What a check needs of a {@link Graph}: the ways from a resource onward, and none back. */
public interface ForwardGraph extends TupleSource, ProgressListener {
    Model model();

    /** May be {@link #NONE} if nothing stored names it. Everyone of a type is the node with the id {@code *}. */
    int find(String type, String id);

    String idOf(int node);

    boolean isRegistered(int node);

    boolean isDeletedUser(int node);
}
