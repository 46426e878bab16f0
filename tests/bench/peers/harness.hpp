// What the C++ peers share. A peer is run as `PEER TASK FOLDER`, reads its inputs from files of
// doubles in the folder, and reports each way of doing the task: see ../exchange.lua.
#pragma once

#include <algorithm>
#include <cstdio>
#include <ctime>
#include <filesystem>
#include <fstream>
#include <map>
#include <string>
#include <vector>

using Numbers = std::vector<double>;

inline std::filesystem::path folder;

/// Empty if the task has no such input.
inline Numbers input(const std::string &name) {
    if (!std::filesystem::exists(folder / name))
        return {};
    Numbers numbers(std::filesystem::file_size(folder / name) / sizeof(double));
    std::ifstream(folder / name, std::ios::binary)
        .read(reinterpret_cast<char *>(numbers.data()), numbers.size() * sizeof(double));
    return numbers;
}

inline int setting(const std::string &name) {
    return int(input(name).at(0));
}

/// The least processor time that `work` takes, over batches long enough to time.
template <class Work> double best_seconds(Work work) {
    const Numbers timing = input("timing");
    const double budget = timing.at(0), shortest_batch = timing.at(1);
    double best = 1e300, spent = 0;
    for (long batch = 1; spent < budget || best == 1e300;) {
        const std::clock_t start = std::clock();
        for (long i = 0; i < batch; i++)
            work();
        const double seconds = double(std::clock() - start) / CLOCKS_PER_SEC;
        spent += seconds;
        if (seconds < shortest_batch)
            batch *= 2;
        else
            best = std::min(best, seconds / double(batch));
    }
    return best;
}

inline void report(const char *method, double seconds, const Numbers &answer) {
    std::printf("%s\t%.9g\t%zu\n", method, seconds, answer.size());
    std::fwrite(answer.data(), sizeof(double), answer.size(), stdout);
}

/// Times `work`, which leaves its result in `answer`.
template <class Work> void measure(const char *method, const Numbers &answer, Work work) {
    report(method, best_seconds(work), answer);
}

inline int run_task(int count, char **words, const std::map<std::string, void (*)()> &tasks) {
    if (count != 3 || !tasks.count(words[1]))
        return 2;
    folder = words[2];
    tasks.at(words[1])();
    return 0;
}
