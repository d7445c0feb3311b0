@import dev.gatebook.oauth.authentication.page.PasskeyCeremony
@import dev.gatebook.oauth.authentication.page.PageStyle
@param PageStyle style
@param PasskeyCeremony ceremony
@param String label
!{boolean beside = ceremony.kind().equals("autofill");}
<button type="button" id="passkey" class="${beside ? "quiet" : null}" data-kind="${ceremony.kind()}" data-options="${ceremony.options()}" hidden>${style.say(label)}</button>
<p id="passkey-failed" class="alert" role="alert" hidden>${style.say("The passkey was not used. Try again, or choose another way.")}</p>
@if(!beside)
  <p id="passkey-absent" class="hint">${style.say("A passkey needs JavaScript and a browser that supports it.")}</p>
@endif
<script src="/assets/passkey.js" defer></script>
