package dev.gatebook.application.authentication.surface;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.gatebook.domain.authentication.surface.SurfacePolicy;
import dev.gatebook.domain.shared.value.Surface;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class SurfacePoliciesTest {
    private static final SurfacePolicy HOSTED =
            SurfacePolicy.of(Surface.OAUTH).endsInBrowserSession().build();

    @Test
    void aStoredSurfaceLeadsToItsDeclaredPolicy() {
        SurfacePolicy mobile =
                SurfacePolicy.of(Surface.MOBILE).keepsRefreshToken().build();
        SurfacePolicies policies = new SurfacePolicies(withOthers(HOSTED, mobile));

        assertThat(policies.of(Surface.MOBILE)).isSameAs(mobile);
        assertThat(policies.hosted()).isSameAs(HOSTED);
    }

    @Test
    void eachSurfaceNeedsExactlyOnePolicy() {
        assertThatThrownBy(() -> new SurfacePolicies(List.of(HOSTED)))
                .hasMessage("The surface management has no policy.");
        assertThatThrownBy(() -> new SurfacePolicies(withOthers(HOSTED, HOSTED)))
                .hasMessage("The surface oauth has two policies.");
    }

    @Test
    void onlyOneSurfaceKeepsBrowserSessions() {
        SurfacePolicy rival =
                SurfacePolicy.of(Surface.PORTAL).endsInBrowserSession().build();

        assertThatThrownBy(() -> new SurfacePolicies(withOthers(HOSTED, rival)))
                .hasMessage("Just one surface must end in a browser session.");
    }

    private static List<SurfacePolicy> withOthers(SurfacePolicy... given) {
        List<SurfacePolicy> all = new ArrayList<>(List.of(given));
        for (Surface surface : Surface.values()) {
            if (all.stream().noneMatch(policy -> policy.surface() == surface)) {
                all.add(SurfacePolicy.of(surface).build());
            }
        }
        return all;
    }
}
