#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "app/cli/rescue.h"
#include "app/cli/shared_steps.h"
#include "core/generate/competition_generator.h"
#include "core/generate/faculty_generator.h"
#include "core/io/files.h"
#include "core/text/wording.h"

namespace slotwise::cli {

ExitStatus runGenerate(const GenerateArguments& arguments) try {
    const QString output = toText(arguments.output);
    requireInstanceFile(output);
    const QString extension = extensionOf(output);
    KnownFiles known = outputsAtStart({arguments.output, arguments.planted});
    const ExportOptions options = defaultExportOptions(known);
    if (arguments.faculty) {
        if (arguments.rooms || arguments.students || !arguments.planted.empty())
            refuse(Text::tr("--faculty chooses its own rooms and groups, and plants no timetable; leave out "
                            "--rooms, --students and --planted"));
        if (extension == "tim")
            throw FileError(output,
                            Text::tr("a .tim file cannot hold a faculty; expected the extension .slotwise"));
        const Project project = generateFaculty(arguments.events, arguments.seed);
        writeOrRescue(project, arguments.output, options);
        Summary(*project.instance, arguments.json).print();
        return Done;
    }
    if (arguments.rooms && *arguments.rooms < fewestRooms(arguments.events))
        refuse(filled(Text::tr("--rooms: %1 events need at least %2 rooms for a timetable of penalty 0"),
                      arguments.events, fewestRooms(arguments.events)));
    const auto [project, planted] = generateCompetition(
        {arguments.events, arguments.rooms, arguments.students, arguments.seed, extension != "tim"});
    // The planted timetable is of no use without the instance.
    known.protect(output, contentOfFormat(extension));
    if (!arguments.planted.empty())
        checkExport(project, toText(arguments.planted), options);
    Project solved = project;
    solved.timetable = planted;
    try {
        exportProject(project, output, options);
    } catch (const FileChanged& error) {
        throw withResultKeptIn(error, Rescue(output).keep(arguments.planted.empty() ? project : solved));
    }
    if (!arguments.planted.empty())
        writeOrRescue(solved, arguments.planted, options);
    Summary(*project.instance, arguments.json).print();
    return Done;
} catch (const InvalidInstance& invalid) {
    refuse(describe(invalid));
}

} // namespace slotwise::cli
