package dev.gatebook.application.shared.ledger;

import dev.gatebook.domain.shared.value.Choice;

public enum JobKind implements Choice {
    RUN_SAGA,
    REAPPLY_PLAN,
    ANNOUNCE_LOGOUT,
    DELIVER_LOGOUT,
    SEND_MAIL,
    SEND_SMS,
    FORGET_MAIL,
    IMPORT_USERS,
    REBUILD_PROJECTIONS
}
