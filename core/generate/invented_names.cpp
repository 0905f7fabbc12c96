#include "core/generate/invented_names.h"

#include <array>

namespace slotwise::invented {
namespace {

constexpr std::array subjects{
    "Algebra",      "Botany",     "Calculus",   "Databases",  "Ecology",   "Finance",    "Genetics",
    "Hydrology",    "Immunology", "Journalism", "Kinetics",   "Logic",     "Marketing",  "Networks",
    "Optics",       "Phonetics",  "Robotics",   "Statistics", "Topology",  "Urbanism",   "Virology",
    "Writing",      "Zoology",    "Acoustics",  "Biophysics", "Compilers", "Demography", "Ethics",
    "Forestry",     "Geology",    "History",    "Law",        "Logistics", "Mechanics",  "Nutrition",
    "Oceanography", "Psychology", "Rhetoric",   "Sociology",  "Taxation",  "Anatomy"};
constexpr std::array levels{"I", "II", "III", "Lab", "Seminar", "Project"};
constexpr std::array buildings{"Aula",    "Birch",  "Cedar", "Fjord",   "Granite", "Harbour", "Juniper",
                               "Lantern", "Meadow", "North", "Orchard", "Quay",    "Summit"};
constexpr std::array surnames{"Aasen", "Bauer",  "Costa",   "Dahl", "Eide",   "Fischer", "Gill",   "Haugen",
                              "Ito",   "Jensen", "Khan",    "Lind", "Moreau", "Novak",   "Okafor", "Patel",
                              "Quinn", "Rossi",  "Solberg", "Tran", "Ueda",   "Vogel",   "Weber"};

std::string roundSuffix(std::size_t round) {
    return round == 0 ? "" : " " + std::to_string(round + 1);
}

} // namespace

std::string courseName(int index) {
    const std::size_t level = index / subjects.size();
    return std::string(subjects[index % subjects.size()]) + " " + levels[level % levels.size()] +
           roundSuffix(level / levels.size());
}

std::string roomName(int index) {
    const int count = buildings.size();
    return std::string(buildings[index % count]) + " " + std::to_string(101 + index / count);
}

std::string teacherName(int index) {
    constexpr int letters = 26;
    // 23 surnames and 26 initials share no factor, so every pair comes up before any repeats.
    const std::string initial(1, static_cast<char>('A' + (index * 7) % letters));
    return initial + ". " + surnames[index % surnames.size()] +
           roundSuffix(index / (letters * surnames.size()));
}

std::string studentName(int index) {
    return "S" + std::to_string(10'001 + index);
}

std::vector<std::string> featureNames() {
    return {"Projector", "Computers", "Lab benches", "Video link", "Movable desks"};
}

} // namespace slotwise::invented
