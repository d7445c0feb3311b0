package dev.gatebook.domain.shared.value;

/** The codes under which a tenant's own action stops a request. Every surface shows them. */
public final class ActionRefusals {
    public static final String DENIED = "action_denied";
    public static final String FAILED = "action_failed";

    private ActionRefusals() {}

    public static boolean includes(Refusal refusal) {
        return refusal.code().equals(DENIED) || refusal.code().equals(FAILED);
    }
}
