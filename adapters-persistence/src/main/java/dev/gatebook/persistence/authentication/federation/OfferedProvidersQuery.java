package dev.gatebook.persistence.authentication.federation;

import dev.gatebook.application.authentication.federation.OfferedProviders;
import dev.gatebook.domain.shared.id.ConnectionId;
import dev.gatebook.domain.shared.id.TenantId;
import dev.gatebook.persistence.shared.database.Query;
import dev.gatebook.persistence.shared.database.Reads;
import dev.gatebook.persistence.tenancy.tenant.TenantPart;
import org.springframework.stereotype.Component;
import reactor.core.publisher.Mono;

@Component
class OfferedProvidersQuery implements TenantPart<OfferedProviders> {
    private final Reads reads;

    OfferedProvidersQuery(Reads reads) {
        this.reads = reads;
    }

    @Override
    public Class<OfferedProviders> type() {
        return OfferedProviders.class;
    }

    @Override
    public Mono<OfferedProviders> load(TenantId tenant) {
        record Row(OfferedProviders.Button button, boolean shown, boolean routes) {}
        return reads.list(
                        Query.of(
                                "SELECT id, name, button, domains <> '{}' AS routes FROM connections WHERE tenant_id = ? AND enabled ORDER BY id",
                                tenant),
                        row -> new Row(
                                new OfferedProviders.Button(new ConnectionId(row.text("id")), row.text("name")),
                                row.flag("button"),
                                row.flag("routes")))
                .map(offers -> new OfferedProviders(
                        offers.stream().filter(Row::shown).map(Row::button).toList(),
                        offers.stream().anyMatch(Row::routes)));
    }
}
