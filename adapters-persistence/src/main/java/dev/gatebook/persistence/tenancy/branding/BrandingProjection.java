package dev.gatebook.persistence.tenancy.branding;

import dev.gatebook.domain.tenancy.branding.BrandingEvent;
import dev.gatebook.persistence.shared.json.StoredJson;
import dev.gatebook.persistence.shared.projection.Projection;
import dev.gatebook.persistence.shared.projection.RecordedEvent;
import dev.gatebook.persistence.shared.projection.Statements;
import java.util.Map;
import org.springframework.stereotype.Component;

@Component
class BrandingProjection implements Projection {

    @Override
    public String name() {
        return "branding";
    }

    @Override
    public Map<String, String> tables() {
        return Map.of("themes", "tenant_id");
    }

    @Override
    public void apply(RecordedEvent recorded, Statements sql) {
        if (recorded.event() instanceof BrandingEvent event) {
            sql.add(
                    "INSERT INTO themes VALUES (?, ?) ON CONFLICT (tenant_id) DO UPDATE SET body = excluded.body",
                    recorded.chain(),
                    StoredJson.write(event.theme()));
            sql.outdate(recorded.chain(), recorded.chain());
        }
    }
}
