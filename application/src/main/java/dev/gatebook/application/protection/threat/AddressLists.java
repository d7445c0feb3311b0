package dev.gatebook.application.protection.threat;

import dev.gatebook.domain.protection.threat.ThreatFeed;
import dev.gatebook.domain.shared.id.TenantId;
import dev.gatebook.domain.shared.value.HttpUrl;
import dev.gatebook.domain.shared.value.Secret;
import java.util.List;
import reactor.core.publisher.Mono;

/** Reads lists of address ranges, and searches them from memory. A list that cannot be read is a refusal that names the line. */
public interface AddressLists {

    /** One range on each line. */
    record Clean(Secret text, int ranges) {}

    Mono<Clean> of(List<String> cidrs);

    /** It may also fail with an {@link Outbound.Failure}. A tenant reads one file at a time. */
    Mono<Clean> fetch(TenantId tenant, HttpUrl url);

    Mono<Boolean> holds(TenantId tenant, ThreatFeed feed, String ip);
}
