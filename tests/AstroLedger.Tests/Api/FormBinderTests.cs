using AstroLedger.Ledger.Access;
using AstroLedger.Ledger.Filing;
using AstroLedger.Ledger.Programmes;
using AstroLedger.Ledger.Sessions;
using AstroLedger.Pages.Frame;
using AstroLedger.Sky;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.WebUtilities;

namespace AstroLedger.Tests.Api;

[Trait("Needs", "nothing")]
public sealed class FormBinderTests
{
    [Fact]
    public void A_form_cannot_override_the_subject_of_its_page()
    {
        var command = Binder("programme=Another&reason=Cloud").Bind<CancelProgramme>("This one");

        Assert.Equal(new CancelProgramme("This one", "Cloud"), command);
    }

    [Fact]
    public void A_blank_box_is_null_only_where_the_member_is_optional()
    {
        var command = Binder("key=temperature&value=+&reason=&line=+").Bind<AmendHeader>(Guid.Empty);

        Assert.Equal(new AmendHeader(Guid.Empty, "temperature", " ", "", Line: null), command);
    }

    [Fact]
    public void A_list_is_read_from_lines_and_a_box_that_is_not_ticked_is_false()
    {
        var command = Binder("role=supervisor&system-users=one%0D%0A%0D%0A+two").Bind<ChangeAccount>("chief");

        Assert.Equal((Role.Supervisor, false), (command.Role, command.Disabled));
        Assert.Equal(["one", "two"], command.SystemUsers);
        Assert.Empty(command.Observers);
    }

    [Fact]
    public void A_value_that_cannot_be_read_is_refused_by_its_box()
    {
        var number = Assert.Throws<RefusalException>(() => Binder("line=x").Bind<RejectSight>(Guid.Empty));
        var role = Assert.Throws<RefusalException>(() => Binder("role=7").Bind<ChangeAccount>("chief"));

        Assert.Equal(("line", "line 'x' is not a whole number."), (number.Field, number.Message));
        Assert.Equal("role", role.Field);
    }

    private static FormBinder Binder(string body) => new(new FormCollection(new FormReader(body).ReadForm()));
}
