@import dev.gatebook.domain.shared.value.Text
@import dev.gatebook.oauth.accounts.account.AccountPage
@import gg.jte.Content
@param AccountPage page
@param String task
@param String id = null
@param Text button
@param String about = null
@param String style = "quiet"
@param Content fields = null
<form method="post" action="${page.form().action()}">
  @template.hidden(fields = page.form().hidden())
  <input type="hidden" name="task" value="${task}">
  @if(id != null)
    <input type="hidden" name="id" value="${id}">
  @endif
  ${fields}
  !{String label = page.form().style().say(button);}
  <button type="submit" class="${style}" aria-label="${about == null ? null : label + ": " + about}">${label}</button>
</form>
