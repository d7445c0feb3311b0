package dev.gatebook.application.authentication.session;

import static java.util.Objects.requireNonNullElse;

import dev.gatebook.application.directory.user.Users;
import dev.gatebook.application.protection.location.GeoLocations;
import dev.gatebook.application.shared.paging.Page;
import dev.gatebook.application.shared.paging.PageRequest;
import dev.gatebook.application.shared.wiring.ApplicationService;
import dev.gatebook.application.tenancy.access.Caller;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.domain.shared.id.SessionId;
import dev.gatebook.domain.shared.id.UserId;
import java.time.Clock;
import java.util.List;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** A session is listed while it signs its user on, or one of its families lives. */
@ApplicationService
public final class SessionList {
    private final Sessions sessions;
    private final Users users;
    private final GeoLocations locations;
    private final UserAgents userAgents;
    private final Clock clock;

    public SessionList(Sessions sessions, Users users, GeoLocations locations, UserAgents userAgents, Clock clock) {
        this.sessions = sessions;
        this.users = users;
        this.locations = locations;
        this.userAgents = userAgents;
        this.clock = clock;
    }

    public Mono<Page<SessionView>> of(RequestContext context, UserId user, PageRequest page) {
        String after = requireNonNullElse(page.after(), "");
        return live(context, user)
                .filter(use -> use.session().id().value().compareTo(after) > 0)
                .take(page.rowsToFetch())
                .map(use -> view(context, use))
                .collectList()
                .map(rows -> page.page(rows, row -> row.id().value()));
    }

    public Mono<List<SessionView>> all(RequestContext context, UserId user) {
        return live(context, user).map(use -> view(context, use)).collectList();
    }

    private Flux<Sessions.Use> live(RequestContext context, UserId user) {
        return users.require(context.tenantId(), user)
                .then(sessions.uses(context.tenantId(), user))
                .flatMapIterable(uses -> uses)
                .filter(use -> use.isLive(context.tenant(), clock.instant()));
    }

    private SessionView view(RequestContext context, Sessions.Use use) {
        SessionId id = use.session().id();
        Caller.Presence caller = context.caller().presence();
        String ip = use.from().ip();
        UserAgents.Named device =
                use.from().userAgent() == null ? null : userAgents.of(use.from().userAgent());
        return new SessionView(
                id,
                caller != null && caller.sessionId().equals(id),
                use.session().startedAt(),
                use.lastActiveAt(),
                ip,
                ip == null ? null : locations.of(ip),
                device == null ? null : device.name(),
                new SessionView.Device(
                        device == null ? UserAgents.Kind.UNKNOWN : device.kind(),
                        use.from().deviceName(),
                        null));
    }
}
