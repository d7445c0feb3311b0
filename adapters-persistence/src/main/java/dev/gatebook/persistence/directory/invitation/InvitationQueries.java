package dev.gatebook.persistence.directory.invitation;

import dev.gatebook.application.directory.invitation.Invitations;
import dev.gatebook.application.shared.paging.Page;
import dev.gatebook.application.shared.paging.PageRequest;
import dev.gatebook.domain.directory.invitation.Invitation;
import dev.gatebook.domain.directory.invitation.InvitationId;
import dev.gatebook.domain.shared.id.TenantId;
import dev.gatebook.domain.shared.value.Fingerprint;
import dev.gatebook.persistence.shared.database.Columns;
import dev.gatebook.persistence.shared.database.Query;
import dev.gatebook.persistence.shared.database.Reads;
import dev.gatebook.persistence.shared.json.StoredJson;
import org.springframework.stereotype.Component;
import reactor.core.publisher.Mono;

@Component
class InvitationQueries implements Invitations {
    private static final String ALL = "SELECT invitation FROM invitations WHERE tenant_id = ?";

    private final Reads reads;

    InvitationQueries(Reads reads) {
        this.reads = reads;
    }

    @Override
    public Mono<Invitation> find(TenantId tenant, InvitationId id) {
        return reads.one(Query.of(ALL, tenant).and("id = ?", id), InvitationQueries::invitation);
    }

    @Override
    public Mono<Invitation> bySecret(TenantId tenant, Fingerprint secret) {
        return reads.one(Query.of(ALL, tenant).and("secret = ?", secret), InvitationQueries::invitation);
    }

    @Override
    public Mono<Page<Invitation>> list(TenantId tenant, PageRequest page) {
        return reads.list(
                        Query.of(ALL, tenant)
                                .append("AND (invitation::jsonb ->> 'expires_at')::timestamptz > now()")
                                .page("id", page),
                        InvitationQueries::invitation)
                .map(rows -> page.page(rows, row -> row.id().value()));
    }

    private static Invitation invitation(Columns row) {
        return StoredJson.read(row.text("invitation"), Invitation.class);
    }
}
