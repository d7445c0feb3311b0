package dev.gatebook.application.authentication.surface;

import static java.util.Objects.requireNonNull;

import dev.gatebook.application.shared.wiring.ApplicationService;
import dev.gatebook.domain.authentication.surface.SurfacePolicy;
import dev.gatebook.domain.shared.value.Surface;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** Leads from stored state, such as a challenge or a grant, back to the policy of the surface that it names. */
@ApplicationService
public final class SurfacePolicies {
    private final Map<Surface, SurfacePolicy> bySurface = new EnumMap<>(Surface.class);
    private final SurfacePolicy hosted;

    /** Fails unless each surface has one policy, and just one of them ends in a browser session. */
    public SurfacePolicies(List<SurfacePolicy> declared) {
        for (SurfacePolicy policy : declared) {
            if (bySurface.put(policy.surface(), policy) != null) {
                throw new IllegalStateException(
                        "The surface " + policy.surface().value() + " has two policies.");
            }
        }
        for (Surface surface : Surface.values()) {
            if (!bySurface.containsKey(surface)) {
                throw new IllegalStateException("The surface " + surface.value() + " has no policy.");
            }
        }
        List<SurfacePolicy> inBrowser =
                declared.stream().filter(SurfacePolicy::endsInBrowserSession).toList();
        if (inBrowser.size() != 1) {
            throw new IllegalStateException("Just one surface must end in a browser session.");
        }
        hosted = inBrowser.get(0);
    }

    public SurfacePolicy of(Surface surface) {
        return requireNonNull(bySurface.get(surface));
    }

    /** Browser sessions belong to it, and so does every authorization code, wherever it was asked for. */
    public SurfacePolicy hosted() {
        return hosted;
    }
}
