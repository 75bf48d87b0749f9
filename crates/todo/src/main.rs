fn main() {
    todo::desktop::start();
}
