package dev.gatebook.application.permissions.evaluation;

import static java.util.Objects.requireNonNullElse;

import dev.gatebook.application.shared.paging.Page;
import dev.gatebook.application.shared.paging.PageRequest;
import dev.gatebook.application.shared.wiring.ApplicationService;
import dev.gatebook.domain.permissions.evaluation.IdPage;
import dev.gatebook.domain.permissions.evaluation.ResourceList;
import dev.gatebook.domain.permissions.evaluation.SubjectList;
import dev.gatebook.domain.permissions.model.ResourceRef;
import dev.gatebook.domain.permissions.model.SubjectRef;
import dev.gatebook.domain.permissions.model.SubjectType;
import dev.gatebook.domain.shared.id.TenantId;
import dev.gatebook.domain.shared.value.Input;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;

/** What may this subject act on, and who may act on that resource? Each page is of one state. */
@ApplicationService
public final class PermissionLists {
    private static final int MAX_PAGE = 1000;
    // A cursor is one of these marks and an id. The second spares later pages a walk that is known to be too long.
    private static final String WALKED = "w";
    private static final String SCANNED = "s";
    private static final Pattern KEYS = Pattern.compile("[ws][^\\x00]+");

    public record ResourcesQuestion(
            SubjectRef.@Nullable Form subject,
            @Nullable String action,
            @Nullable String type,
            @Nullable String cursor,
            @Nullable Integer limit) {}

    public record SubjectsQuestion(
            ResourceRef.@Nullable Form resource,
            @Nullable String action,
            @Nullable String subjectType,
            @Nullable String cursor,
            @Nullable Integer limit) {}

    private final Graphs graphs;

    public PermissionLists(Graphs graphs) {
        this.graphs = graphs;
    }

    public Mono<Page<ResourceRef>> resources(TenantId tenant, ResourcesQuestion form) {
        SubjectRef subject = SubjectRef.parse(form.subject());
        String action = Input.required("action", form.action());
        String type = Input.required("type", form.type());
        PageRequest page = PageRequest.parse(form.cursor(), form.limit(), KEYS, MAX_PAGE);
        String key = requireNonNullElse(page.after(), WALKED);
        return graphs.ask(tenant, graph -> {
                    ResourceList list = new ResourceList(graph, subject, action, type);
                    IdPage walked = key.startsWith(WALKED) ? list.walkBack(key.substring(1), page.limit()) : null;
                    return walked != null
                            ? page(walked, WALKED, page)
                            : page(list.scan(key.substring(1), page.limit()), SCANNED, page);
                })
                .map(ids -> ids.map(id -> new ResourceRef(type, id)));
    }

    public Mono<Page<SubjectRef.Form>> subjects(TenantId tenant, SubjectsQuestion form) {
        ResourceRef resource = ResourceRef.parse(form.resource());
        String action = Input.required("action", form.action());
        SubjectType kind = SubjectType.parse("subject_type", form.subjectType());
        if (kind.everyone()) {
            throw SubjectRef.invalid("subject_type", "must be written like user or team#member");
        }
        PageRequest page = PageRequest.parse(form.cursor(), form.limit(), KEYS, MAX_PAGE);
        String after = requireNonNullElse(page.after(), WALKED).substring(1);
        return graphs.ask(
                        tenant,
                        graph -> page(
                                new SubjectList(graph, resource, action, kind).page(after, page.limit()), WALKED, page))
                .map(ids -> ids.map(id -> new SubjectRef(kind.type(), id, kind.relation()).shown()));
    }

    private static Page<String> page(IdPage listing, String mark, PageRequest page) {
        String last = listing.resumeAfter();
        return new Page<>(listing.ids(), last == null ? null : PageRequest.cursor(mark + last), page.limit());
    }
}
