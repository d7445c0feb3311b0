package dev.gatebook.application.permissions.model;

import dev.gatebook.application.permissions.evaluation.Graphs;
import dev.gatebook.application.shared.id.IdGenerator;
import dev.gatebook.application.shared.ledger.Ledger;
import dev.gatebook.application.shared.ledger.LedgerTransaction;
import dev.gatebook.application.shared.ledger.Never;
import dev.gatebook.application.shared.paging.Page;
import dev.gatebook.application.shared.paging.PageRequest;
import dev.gatebook.application.shared.wiring.ApplicationService;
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

@ApplicationService
public final class RelationAdministration {
    public record Bulk(@Nullable List<RelationOperation.Form> operations) {}

    /** Operations that change nothing, or undo each other, count as neither. */
    public record Outcome(int created, int deleted) {}

    private final RelationReader relationReader;
    private final Ledger ledger;
    private final PermissionRecords records;
    private final ResourceAdministration resources;
    private final Graphs graphs;
    private final IdGenerator ids;

    public RelationAdministration(
            Ledger ledger,
            PermissionRecords records,
            ResourceAdministration resources,
            Graphs graphs,
            IdGenerator ids,
            RelationReader relationReader) {
        this.relationReader = relationReader;
        this.ledger = ledger;
        this.records = records;
        this.resources = resources;
        this.graphs = graphs;
        this.ids = ids;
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

    public Mono<RelationView> create(RequestContext context, Tuple tuple) {
        return one(context, new RelationOperation(RelationOperation.Kind.CREATE, tuple))
                .thenReturn(RelationView.of(tuple));
    }

    public Mono<Void> delete(RequestContext context, Tuple tuple) {
        return one(context, new RelationOperation(RelationOperation.Kind.DELETE, tuple))
                .then();
    }

    public Mono<Outcome> inBulk(RequestContext context, Bulk bulk) {
        return write(
                context,
                RelationOperation.parseAll(bulk.operations()),
                (index, refusal) -> refusal.atItem("operations", index));
    }

    private Mono<Outcome> one(RequestContext context, RelationOperation operation) {
        return write(context, List.of(operation), (index, refusal) -> refusal);
    }

    private Mono<Outcome> write(
            RequestContext context, List<RelationOperation> operations, RelationChanges.Blame blame) {
        return ledger.write(context.origin(), transaction -> {
            RelationChanges changes = RelationChanges.of(operations, relationReader.within(transaction), blame);
            for (int index = 0; index < operations.size(); index++) {
                if (operations.get(index).op() == RelationOperation.Kind.CREATE) {
                    requireAlive(transaction, operations.get(index).tuple().subject(), index, blame);
                }
            }
            changes.deleted().values().forEach(id -> transaction.send(new DeleteRelation(id)));
            changes.created()
                    .forEach(tuple ->
                            transaction.send(new CreateRelation(new TupleId(ids.next(TupleId.PREFIX)), tuple)));
            return new Outcome(changes.created().size(), changes.deleted().size());
        });
    }

    /** A user may be one that Gatebook has never heard of. A group that does not exist is a mistake. */
    private static void requireAlive(
            LedgerTransaction transaction, SubjectRef subject, int index, RelationChanges.Blame blame) {
        if (subject.type().equals(SubjectRef.USER) && Ulid.isId(UserId.PREFIX, subject.id())) {
            transaction.require(
                    new SubjectPrecondition.UserNotDeleted(new UserId(subject.id())),
                    blame.on(index, SubjectRef.invalid("subject.id", "names a user who has been deleted")));
        } else if (subject.type().equals(SubjectRef.GROUP) && !subject.isEveryone()) {
            transaction.require(
                    Ulid.isId(GroupId.PREFIX, subject.id())
                            ? new SubjectPrecondition.GroupExists(new GroupId(subject.id()))
                            : new Never(),
                    blame.on(index, SubjectRef.invalid("subject.id", "must be the id of a group of this tenant")));
        }
    }
}
