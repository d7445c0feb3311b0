package dev.gatebook.domain.shared.ledger;

import dev.gatebook.domain.shared.id.ApplicationId;
import dev.gatebook.domain.shared.id.TenantId;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.value.Choice;
import dev.gatebook.domain.shared.value.Value;
import org.jspecify.annotations.Nullable;

/** What an entry is about. The id is absent when the request named something that does not exist. */
public record Subject(Type type, @Nullable String id) {
    public static final Subject LEDGER = new Subject(Type.LEDGER, null);

    public enum Type implements Choice {
        ORGANIZATION,
        TENANT,
        PLAN,
        POLICY,
        SETTINGS,
        USER,
        STAFF,
        APPLICATION,
        API_KEY,
        SIGNING_KEY,
        SCOPE,
        ROLE,
        GROUP,
        INVITATION,
        RESOURCE_TYPE,
        RESOURCE,
        JOB,
        LEDGER,
        CONNECTION,
        ACTION,
        FLOW,
        THREAT_FEED,
        WEBHOOK,
        DESTINATION
    }

    public static Subject of(Type type, @Nullable Value id) {
        return new Subject(type, Value.textOf(id));
    }

    public static Subject user(@Nullable UserId id) {
        return of(Type.USER, id);
    }

    public static Subject application(@Nullable ApplicationId id) {
        return of(Type.APPLICATION, id);
    }

    public static Subject tenant(TenantId id) {
        return of(Type.TENANT, id);
    }
}
