#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "app/cli/shared_steps.h"

namespace slotwise::cli {

ExitStatus runCheck(const CheckArguments& arguments) {
    const Project project = load(arguments.file, arguments.timetable, arguments.allowLoss);
    const Instance& instance = *project.instance;
    Summary summary(instance, arguments.json);
    const QStringList proofs = proofsAgainst(instance);
    bool sound = proofs.isEmpty();
    if (!arguments.timetable.empty() || anyPlaced(project.timetable)) {
        const Score result = score(instance, project.timetable);
        sound = result.feasible();
        summary.add(result);
        if (!sound)
            summary.list("faults", Text::tr("Still to be fixed:"), faultsOf(project));
    } else if (sound) {
        summary.say(Text::tr("Found nothing that makes a complete timetable impossible."));
    }
    summary.list("impossible", Text::tr("No complete timetable exists:"), proofs);
    summary.print();
    return sound ? Done : NotFeasible;
}

} // namespace slotwise::cli
