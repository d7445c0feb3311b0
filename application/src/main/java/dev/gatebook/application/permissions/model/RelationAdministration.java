package dev.gatebook.application.permissions.model;

import dev.gatebook.application.permissions.evaluation.Graphs;
import dev.gatebook.application.shared.id.Mint;
import dev.gatebook.application.shared.ledger.Ledger;
import dev.gatebook.application.shared.ledger.LedgerTransaction;
import dev.gatebook.application.shared.ledger.Precondition;
import dev.gatebook.application.shared.paging.Page;
import dev.gatebook.application.shared.paging.PageRequest;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.domain.permissions.model.CreateRelation;
import dev.gatebook.domain.permissions.model.DeleteRelation;
import dev.gatebook.domain.permissions.model.RelationChanges;
import dev.gatebook.domain.permissions.model.RelationOperation;
import dev.gatebook.domain.permissions.model.ResourceRef;
import dev.gatebook.domain.permissions.model.SubjectRef;
import dev.gatebook.domain.permissions.model.Tuple;
import dev.gatebook.domain.permissions.model.TupleId;
import dev.gatebook.domain.shared.id.GroupId;
import dev.gatebook.domain.shared.id.TenantId;
import dev.gatebook.domain.shared.id.Ulid;
import dev.gatebook.domain.shared.id.UserId;
import java.util.List;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;

public final class RelationAdministration {
    public record Bulk(@Nullable List<RelationOperation.Form> operations) {}

    /** Operations that change nothing, or undo each other, count as neither. */
    public record Outcome(int created, int deleted) {}

    private final Ledger ledger;
    private final PermissionRecords records;
    private final ResourceAdministration resources;
    private final Graphs graphs;
    private final Mint mint;

    public RelationAdministration(
            Ledger ledger, PermissionRecords records, ResourceAdministration resources, Graphs graphs, Mint mint) {
        this.ledger = ledger;
        this.records = records;
        this.resources = resources;
        this.graphs = graphs;
        this.mint = mint;
    }

    public Mono<Page<RelationView>> list(
            TenantId tenant,
            ResourceRef resource,
            @Nullable String relation,
            @Nullable String cursor,
            @Nullable Integer limit) {
        PageRequest page = PageRequest.parse(cursor, limit, RelationView.KEYS);
        return resources
                .read(tenant, resource)
                .then(
                        relation == null
                                ? Mono.empty()
                                : graphs.ask(
                                        tenant,
                                        graph -> graph.model()
                                                .relation(resource.type(), relation)
                                                .name()))
                .then(records.relations(tenant, resource, relation, page))
                .map(found -> page.page(found, RelationView::key));
    }

    public Mono<RelationView> create(RequestContext call, Tuple tuple) {
        return one(call, new RelationOperation(RelationOperation.Kind.CREATE, tuple))
                .thenReturn(RelationView.of(tuple));
    }

    public Mono<Void> delete(RequestContext call, Tuple tuple) {
        return one(call, new RelationOperation(RelationOperation.Kind.DELETE, tuple))
                .then();
    }

    public Mono<Outcome> inBulk(RequestContext call, Bulk bulk) {
        return write(
                call,
                RelationOperation.parseAll(bulk.operations()),
                (index, refusal) -> refusal.atItem("operations", index));
    }

    private Mono<Outcome> one(RequestContext call, RelationOperation operation) {
        return write(call, List.of(operation), (index, refusal) -> refusal);
    }

    private Mono<Outcome> write(RequestContext call, List<RelationOperation> operations, RelationChanges.Blame blame) {
        return ledger.write(call.origin(), write -> {
            RelationChanges changes = RelationChanges.of(operations, write.relations(), blame);
            for (int index = 0; index < operations.size(); index++) {
                if (operations.get(index).op() == RelationOperation.Kind.CREATE) {
                    requireAlive(write, operations.get(index).tuple().subject(), index, blame);
                }
            }
            changes.deleted().values().forEach(id -> write.send(new DeleteRelation(id)));
            changes.created()
                    .forEach(tuple -> write.send(new CreateRelation(new TupleId(mint.id(TupleId.PREFIX)), tuple)));
            return new Outcome(changes.created().size(), changes.deleted().size());
        });
    }

    /** A user may be one that Gatebook has never heard of. A group that does not exist is a mistake. */
    private static void requireAlive(
            LedgerTransaction write, SubjectRef subject, int index, RelationChanges.Blame blame) {
        if (subject.type().equals(SubjectRef.USER) && Ulid.isId(UserId.PREFIX, subject.id())) {
            write.require(
                    Precondition.Kind.USER_NOT_DELETED.of(new UserId(subject.id())),
                    blame.on(index, SubjectRef.invalid("subject.id", "names a user who has been deleted")));
        } else if (subject.type().equals(SubjectRef.GROUP) && !subject.isEveryone()) {
            Precondition.Kind exists =
                    Ulid.isId(GroupId.PREFIX, subject.id()) ? Precondition.Kind.BUNDLE_EXISTS : Precondition.Kind.NEVER;
            write.require(
                    exists.of(new GroupId(subject.id())),
                    blame.on(index, SubjectRef.invalid("subject.id", "must be the id of a group of this tenant")));
        }
    }
}
